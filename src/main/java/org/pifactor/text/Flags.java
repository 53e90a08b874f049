package org.pifactor.text;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The command line's wording of a message. Java, rules and tables name a remedy in the plain words below, which suit a
 * program that embeds pifactor too. The command line's errors, text and JSON put the flag in their place.
 */
public final class Flags {
    record Remedy(String plain, String flagged) {}

    /** Replaced in this order. */
    static final List<Remedy> REMEDIES = List.of(
            new Remedy("a library file", "a --library file"),
            new Remedy("a column mapping", "--column"),
            new Remedy("the column mapping", "--column"),
            new Remedy("give this file as its netlist", "give this file with --netlist"),
            new Remedy("the choice of sheet", "--sheet"),
            new Remedy("use the option to include the board", "use --include-board"),
            new Remedy("the option to include the board", "`--include-board`"),
            new Remedy("give the design an `environment`,", "add --env, or `environment` in the file,"),
            new Remedy("an ambient for the whole design", "--ambient"),
            new Remedy("choose the stress method", "use `--method stress`"),
            new Remedy("the strict option", "--strict"),
            new Remedy("choose the edition ", "use --edition "),
            new Remedy("the choice of edition", "--edition"),
            new Remedy("as the edition or as an overlay", "with --edition or --pack"),
            new Remedy("add the pack `", "add `--pack "),
            new Remedy("among the packs to load", "with --pack"),
            new Remedy("add hours or a mission", "add --hours or --mission"),
            new Remedy("without a mission", "without --mission"),
            new Remedy("allow the folder that holds it", "add --allow with the folder that holds it"),
            new Remedy("name the folder of the files", "add --files with their folder"),
            new Remedy("the full text has", "--full shows"),
            new Remedy("the option to force", "--force"),
            new Remedy("ask to fail on such a limit", "add --fail-on-unassessed"),
            new Remedy("write one in the JSON format", "write one with `pifactor predict FILE -o report.json`"));

    private static final Pattern CLAUSES = Pattern.compile("(?=[;.] )");
    private static final Pattern BRACKETS = Pattern.compile(" \\([^()]*\\)");

    /** The output of a command, by which a writer knows that its reader has flags to use. */
    public static final class CommandStream extends FilterOutputStream {
        public CommandStream(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }
    }

    private Flags() {}

    public static String named(String message) {
        String worded = message;
        for (Remedy remedy : REMEDIES) {
            worded = worded.replace(remedy.plain, remedy.flagged);
        }
        return worded;
    }

    /** For a reader who does not run pifactor: without the clauses that name an option or a command. */
    public static String withoutHints(String message) {
        if (!isHint(message)) {
            return message;
        }
        String unbracketed = BRACKETS.matcher(message).replaceAll(aside -> isHint(aside.group()) ? "" : "$0");
        String kept = CLAUSES.splitAsStream(unbracketed)
                .filter(clause -> !isHint(clause))
                .collect(Collectors.joining());
        return kept.isEmpty() ? message : kept.replaceFirst("^[;.] ", "");
    }

    private static boolean isHint(String text) {
        return text.contains("`pifactor ") || !named(text).equals(text);
    }

    static String namedIfFor(@Nullable Object stream, String message) {
        return stream instanceof CommandStream ? named(message) : message;
    }
}
