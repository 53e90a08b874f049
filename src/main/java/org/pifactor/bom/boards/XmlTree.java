package org.pifactor.bom.boards;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pifactor.bom.rows.Limits;
import org.pifactor.bom.rows.Text;
import org.pifactor.bom.rows.Xml;
import org.pifactor.design.InputException;

/** Streams XML, and holds only the elements and attributes that are wanted. */
final class XmlTree {
    /** One that declares anything of its own does not match, and so is refused. */
    private static final Pattern EAGLE_DOCTYPE =
            Pattern.compile("<!DOCTYPE\\s++eagle(?:\\s++SYSTEM\\s++(?:\"[^\"]*+\"|'[^']*+'))?\\s*+>");

    private XmlTree() {}

    static Element read(Text text, Map<String, Set<String>> children) throws IOException {
        String file = text.source().name();
        try (Reader in = withoutEagleDoctype(text)) {
            XMLStreamReader xml = Xml.factory().createXMLStreamReader(in);
            while (!xml.isStartElement()) {
                if (xml.next() == XMLStreamConstants.DTD) {
                    throw new InputException(file
                            + ": XML or HTML with a DOCTYPE is not read, unless it is an InteractiveHtmlBom page or"
                            + " only names Eagle's grammar; export the file without one, or the list as CSV or .xlsx");
                }
            }
            Element root = element(file, xml, new Element.Wanted(file, children));
            while (xml.hasNext()) {
                xml.next();
            }
            return root;
        } catch (XMLStreamException e) {
            throw Xml.broken(file, e);
        }
    }

    /** The parser never sees it, so it loads nothing, and knows every entity to be undeclared. */
    private static Reader withoutEagleDoctype(Text text) throws IOException {
        Matcher doctype = EAGLE_DOCTYPE.matcher(text.start());
        if (!doctype.find()) {
            return text.open();
        }
        PushbackReader in = new PushbackReader(text.open(), doctype.end());
        in.skip(doctype.end());
        in.unread((text.start().substring(0, doctype.start()) + doctype.group().replaceAll("\\S", " ")).toCharArray());
        return in;
    }

    private static Element element(String file, XMLStreamReader xml, Element.Wanted wanted) throws XMLStreamException {
        wanted.count();
        Element element = new Element(xml.getLocalName(), xml.getLocation().getLineNumber());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (wanted.keeps(element, xml.getAttributeLocalName(i))) {
                wanted.count();
                Element attribute = new Element(xml.getAttributeLocalName(i), element.line);
                attribute.words.add(xml.getAttributeValue(i));
                element.children.add(attribute);
            }
        }
        StringBuilder text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement() && wanted.keeps(element, xml.getLocalName())) {
                element.children.add(element(file, xml, wanted));
            } else if (xml.isStartElement()) {
                skip(xml);
            } else if (xml.isCharacters() && (!text.isEmpty() || !xml.isWhiteSpace())) {
                if (text.append(xml.getText()).length() > Limits.CELL_CHARACTERS) {
                    throw Limits.exceeded(
                            file + ", line " + element.line,
                            Limits.CELL_CHARACTERS,
                            "characters in a field",
                            "shorten it");
                }
            }
        }
        if (!text.isEmpty()) {
            element.words.add(text.toString());
        }
        return element;
    }

    private static void skip(XMLStreamReader xml) throws XMLStreamException {
        int depth = 1;
        while (depth > 0) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        }
    }
}
