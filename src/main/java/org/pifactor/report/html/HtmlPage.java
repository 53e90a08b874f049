package org.pifactor.report.html;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pifactor.report.content.SignOff;
import org.pifactor.report.content.Summary;
import org.pifactor.report.svg.Svg;
import org.pifactor.result.Assumptions;
import org.pifactor.result.Prediction;
import org.pifactor.text.Hashes;
import org.pifactor.text.TextOut;

/** One HTML file that needs nothing else: a head of key figures, then numbered sections of charts and tables. */
final class HtmlPage {
    /** A key figure. {@code bound} is "at least", "at most" or empty. */
    record Tile(String label, String bound, String value, String unit) {}

    record Particular(String label, String value, boolean code) {}

    record Section(String id, String title, List<Panel> blocks) {}

    /** A chart, a table or only words, under a title. */
    record Panel(String title, String lead, String svg, List<HtmlTable> table, String note, boolean half) {
        static Panel chart(String title, String svg, String note) {
            return new Panel(title, "", svg, List.of(), note, true);
        }

        static Panel table(String title, String lead, HtmlTable table, String note) {
            return new Panel(title, lead, "", table.rows().isEmpty() ? List.of() : List.of(table), note, false);
        }

        /** Half as wide as the page, to stand beside a chart. */
        Panel narrow() {
            return new Panel(title, lead, svg, table, note, true);
        }
    }

    private final Map<String, Object> model = new HashMap<>();
    private final List<Tile> tiles = new ArrayList<>();
    private final List<Particular> facts = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();

    private final String title;
    private String printedHead = "";
    private String printedFoot = "";

    HtmlPage(String kind, String title, boolean complete, String status) {
        this(kind, title, List.of(new SignOff.Standing(complete ? "Complete" : "Incomplete", status, complete)));
    }

    /** A page that is a draft for as long as the prediction beneath it is one. */
    HtmlPage(String kind, String title, boolean complete, String status, Prediction beneath) {
        this(kind, title, SignOff.standings(complete, status, Assumptions.of(beneath)));
    }

    HtmlPage(String kind, String title, List<SignOff.Standing> standings) {
        this.title = title;
        model.putAll(Map.of("kind", kind, "name", title, "standings", standings, "signed", false));
        model.putAll(Map.of("tiles", tiles, "facts", facts, "sections", sections, "caution", Summary.CAUTION));
        model.put("parts", false);
    }

    /** With room for approval, if the design has a title block; and the marks of each printed page. */
    void titleBlock(SignOff signOff) {
        printedHead = signOff.mark();
        printedFoot = signOff.identity();
        model.put("signed", !signOff.dossier().document().isEmpty());
        model.put(
                "identity",
                signOff.titleBlock().stream()
                        .map(row -> new Particular(row.get(0), row.get(1), false))
                        .toList());
        model.put(
                "approvals",
                SignOff.APPROVALS.stream()
                        .map(role -> new Particular(role.get(0), signOff.field(role.get(1)), false))
                        .toList());
    }

    void tile(String label, String bound, String value, String unit) {
        tiles.add(new Tile(label, bound, value, unit));
    }

    void fact(String label, String value) {
        facts.add(new Particular(label, value, value.startsWith("sha256:")));
    }

    /** A section with no blocks is left out. */
    void section(String id, String title, List<Panel> blocks) {
        if (!blocks.isEmpty()) {
            sections.add(new Section(id, title, blocks));
        }
    }

    /** The last section, which the page's script sorts, filters and opens. */
    void parts(HtmlParts parts) {
        model.put("parts", parts);
    }

    void write(OutputStream stream) throws IOException {
        String style = resource("audit.css") + resource("page.css") + "@page { @top-left { content: " + css(title)
                + "; } @top-right { content: " + css(printedHead) + "; } @bottom-left { content: " + css(printedFoot)
                + "; } }\n";
        String script = resource("audit.js") + resource("parts.js");
        model.putAll(Map.of("style", style, "styleHash", hash(style), "script", script, "scriptHash", hash(script)));
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        try {
            Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .withEscaper(Svg::escape)
                    .withLoader(name -> new StringReader(resource(name + ".html")))
                    .compile(resource("page.html"))
                    .execute(model, out);
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
        out.flush();
    }

    /** A string in which no user's text can end the string or the style sheet. */
    private static String css(String text) {
        return TextOut.printable(TextOut.shorten(text, 90))
                .codePoints()
                .mapToObj(c -> c < 128 && (Character.isLetterOrDigit(c) || " ,.-".indexOf(c) >= 0)
                        ? Character.toString(c)
                        : "\\" + Integer.toHexString(c) + " ")
                .collect(Collectors.joining("", "\"", "\""));
    }

    /** The content security policy lets only this style and this script work. */
    private static String hash(String text) {
        return "sha256-" + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Hashes.hex(text)));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
