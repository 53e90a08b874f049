package org.pifactor.bom.rows;

import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pifactor.design.InputException;

/** Reads XML with no document type and no entity from outside. */
public final class Xml {
    private Xml() {}

    public static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("jdk.xml.maxElementDepth", Limits.XML_DEPTH);
        return factory;
    }

    public static String attribute(XMLStreamReader xml, String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** The text inside the element that has just started, cut just past the limit for a cell. */
    public static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int depth = 1;
        while (depth > 0 && text.length() <= Limits.CELL_CHARACTERS) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    public static InputException broken(String file, XMLStreamException e) {
        String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
        String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new InputException(file + line + ": not valid XML (" + reason + "); export it again", e);
    }

    /** Moves to the next element that starts inside the named one; false at that one's end. */
    public static boolean nextInside(XMLStreamReader xml, String element) throws XMLStreamException {
        while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals(element))) {
            if (xml.isStartElement()) {
                return true;
            }
            if (!xml.hasNext()) {
                throw new XMLStreamException("the element " + element + " has no end");
            }
        }
        return false;
    }

    public static int number(XMLStreamReader xml, String name, int otherwise) throws XMLStreamException {
        String value = attribute(xml, name);
        try {
            return value.isEmpty() ? otherwise : Integer.parseInt(value.strip());
        } catch (NumberFormatException e) {
            throw new XMLStreamException(name + " is no number", xml.getLocation(), e);
        }
    }
}
