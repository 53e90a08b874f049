package org.pifactor.bom.boards;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifactor.bom.rows.Source;
import org.pifactor.bom.rows.Text;
import org.pifactor.bom.words.Words;
import org.pifactor.design.InputException;

/** Tells a design file's format from its first characters, and has it read. */
public final class BoardFormats {
    private static final Pattern KICAD =
            Pattern.compile("\\s*+\\(\\s*+(kicad_pcb|export|kicad_sch|kicad_symbol_lib|footprint|module)[\\s()]");
    private static final Pattern EAGLE = Pattern.compile("<eagle[\\s>]");
    private static final Pattern OLD_KICAD = Pattern.compile("PCBNEW-BOARD |EESchema Schematic File ");
    private static final String FORMATS = "a KiCad board or netlist, an Eagle board, or an IPC-D-356 file";

    private BoardFormats() {}

    /** The file that gives a list's connections. */
    public static BoardFile netlist(Source source) {
        try {
            refuseBinary(source);
            boolean workbook = HexFormat.of().formatHex(source.start(4)).matches("d0cf11e0|504b0304");
            return (workbook ? Optional.<BoardFile>empty() : read(Text.of(source)))
                    .orElseThrow(() -> new InputException(source.name() + ": this is no netlist; give " + FORMATS));
        } catch (IOException e) {
            throw Source.unreadable(source.path(), e);
        }
    }

    /** Empty if the text is no design file, and no other XML. */
    public static Optional<BoardFile> read(Text text) throws IOException {
        String name = text.source().name();
        Matcher kicad = KICAD.matcher(text.start());
        if (kicad.lookingAt()) {
            return Optional.of(
                    switch (kicad.group(1)) {
                        case "kicad_pcb" -> KicadBoard.read(name, SExpression.read(text, KicadBoard.WANTED));
                        case "export" -> KicadNetlist.read(name, SExpression.read(text, KicadNetlist.WANTED));
                        default ->
                            throw new InputException(name + ": a KiCad schematic or library is not read;"
                                    + " name the board's .kicad_pcb file, or export a netlist");
                    });
        }
        if (OLD_KICAD.matcher(text.start()).lookingAt()) {
            throw new InputException(name + ": KiCad's old schematics and boards are not read;"
                    + " save the board as .kicad_pcb, or export a netlist");
        }
        if (text.start().stripLeading().startsWith("<")) {
            return Optional.of(xml(text));
        }
        return Ipc356.isOne(text.start()) ? Optional.of(Ipc356.read(text)) : Optional.empty();
    }

    private static BoardFile xml(Text text) throws IOException {
        String name = text.source().name();
        if (EAGLE.matcher(text.start()).find()) {
            return EagleBoard.read(name, XmlTree.read(text, EagleBoard.WANTED));
        }
        // A page that is not even well formed should hear what it is not, rather than where it breaks.
        if (!text.start().contains("<export") && !text.start().contains("<!DOCTYPE")) {
            throw otherXml(name);
        }
        Element root = XmlTree.read(text, KicadNetlist.WANTED);
        if (!root.name.equals("export")) {
            throw otherXml(name);
        }
        return KicadNetlist.read(name, root);
    }

    private static InputException otherXml(String name) {
        return new InputException(name + ": this XML or HTML is no KiCad netlist, Eagle board or InteractiveHtmlBom"
                + " page; save the list as CSV or .xlsx");
    }

    /** Says what to export from a tool whose own files are not text. */
    public static void refuseBinary(Source source) throws IOException {
        byte[] start = source.start(64);
        String hex = HexFormat.ofDelimiter(" ").formatHex(start);
        if (hex.matches("10 [08]0 .*00 00.*")) {
            throw new InputException(source.name() + ": this is a binary file of Eagle 5 or earlier;"
                    + " open it in Eagle 6 or later, or in KiCad, and save the board again");
        }
        if (Words.lower(source.name()).matches("(?s).*\\.(brd|sch|pcbdoc|schdoc|dsn)") && hex.contains("00 00")) {
            throw new InputException(source.name() + ": this tool's binary files are not read;"
                    + " export a BOM, and an IPC-D-356 file for its netlist");
        }
    }
}
