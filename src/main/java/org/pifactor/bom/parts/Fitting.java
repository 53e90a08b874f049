package org.pifactor.bom.parts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pifactor.bom.columns.Column;
import org.pifactor.bom.columns.Layout;
import org.pifactor.bom.rows.GridRow;
import org.pifactor.bom.words.CellText;
import org.pifactor.bom.words.Designators;
import org.pifactor.bom.words.Marks;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Words;
import org.pifactor.text.Names;

/** What a line says about which of its parts are fitted. In doubt a part counts, and a warning says why. */
final class Fitting {
    private static final Set<String> CONTACT = Words.notFitted("contact");
    private static final Set<String> CONTACT_WORDING = Words.notFitted("contact_wording");
    private static final Set<String> CONTACT_DESIGNATORS = Words.notFitted("contact_designators");
    private static final Set<String> DOUBTFUL_ALONE = Words.notFitted("doubtful_alone");

    private static final int WORDS_BESIDE_A_MARK = 4;

    final List<String> warnings = new ArrayList<>();

    /** The designators that are not fitted, where the line names some; in the form of {@link Designators#key}. */
    final Set<String> unfitted = new HashSet<>();

    /** The columns that named them, which say nothing about the rest of the line. */
    final Set<Column> lists = new HashSet<>();

    /** Whether the answer depends on the line's own designators. */
    boolean sawList;

    private final Layout layout;
    private final GridRow row;
    private final List<String> names;
    private final List<Column> refusing = new ArrayList<>();
    private String saysNo = "";
    private String saysYes = "";

    Fitting(Layout layout, GridRow row, List<String> names, Predicate<Column> neverVaries) {
        this.layout = layout;
        this.row = row;
        this.names = names;
        for (Column column : layout.columns()) {
            String text = column.text(row);
            String before = saysNo;
            if (!text.isEmpty()) {
                read(column, text);
            }
            if (!saysNo.equals(before)) {
                refusing.add(column);
            }
        }
        if (!saysYes.isEmpty()
                && refusing.stream()
                        .anyMatch(column -> column.role() == Role.NOT_FITTED || isPlainMark(column.text(row)))
                && layout.all(Role.FITTED).stream().allMatch(neverVaries)) {
            warnings.add("taken as not fitted, as " + saysNo + "; " + saysYes + ", but so it does on every line");
            saysYes = "";
        } else if (!saysYes.isEmpty() && !saysNo.isEmpty()) {
            warnings.add(
                    saysYes + ", but " + saysNo + "; the line is counted as fitted, so mend the one that is wrong");
        }
    }

    /** Whether the whole line is not fitted. */
    boolean none() {
        return !saysNo.isEmpty() && saysYes.isEmpty();
    }

    /** The columns by whose word some of the line is not fitted. */
    List<Column> deciding() {
        return none() ? refusing : List.copyOf(lists);
    }

    private static boolean isPlainMark(String text) {
        return Marks.holdsLong(text) && bare(text).split(" ", -1).length <= WORDS_BESIDE_A_MARK;
    }

    private void read(Column column, String text) {
        switch (column.role()) {
            case FITTED, NOT_FITTED -> readAnswer(column, text);
            case VALUE, DESCRIPTION, REMARKS -> readWording(column, text);
            case QUANTITY -> {
                if (Marks.holdsAny(text) && !DOUBTFUL_ALONE.contains(Words.lower(text))) {
                    saysNo = said(column, text);
                }
            }
            case PART_NUMBER -> {
                if (Marks.holdsLong(text)) {
                    mark(column, text);
                }
            }
            case INPUT, TYPE, REF, RECOGNISED, ERROR -> {}
            default -> {
                if (!layout.has(Role.RECOGNISED) && Marks.isLong(text)) {
                    saysNo = said(column, text);
                }
            }
        }
    }

    private void readAnswer(Column column, String text) {
        String word = Words.lower(text);
        boolean positive = column.role() == Role.FITTED;
        if (Marks.isMark(text) || (positive ? Words.NO : Words.YES).contains(word)) {
            saysNo = said(column, text);
        } else if (Words.MOUNTED.contains(word) || (positive ? Words.YES : Words.NO).contains(word)) {
            // Exporters fill a DNP column with "no" unasked, so that contradicts nothing.
            saysYes = positive ? said(column, text) : saysYes;
        } else if ((positive && !Marks.holdsAny(text)) || !readList(column, text)) {
            if (Marks.holdsLong(text)) {
                mark(column, text);
            } else {
                warnings.add(said(column, text) + ", which is neither yes nor no; the line is counted as fitted");
            }
        }
    }

    private void readWording(Column column, String text) {
        if (!Marks.holdsAny(text)) {
            return;
        }
        boolean plain = Marks.holdsLong(text);
        String mark = plain ? "" : Marks.shortIn(text);
        if (CONTACT.contains(mark) && hasContacts()) {
            if (Marks.isMark(text)) {
                doubt(column, text, "a contact that is normally closed");
            }
            return;
        }
        if ((plain || column.role() == Role.REMARKS)
                && !Marks.isConditional(text)
                && (plain || isOnlyList(text))
                && readList(column, text)) {
            return;
        }
        if (Marks.isMark(text) && DOUBTFUL_ALONE.contains(mark)) {
            if (column.role() == Role.VALUE && layout.usualMarks().contains(mark)) {
                mark(column, text);
            } else if (column.role() == Role.VALUE) {
                doubt(column, text, "not applicable");
            }
        } else if (plain || Marks.isMark(text) || (!mark.isEmpty() && column.role() == Role.VALUE)) {
            mark(column, text);
        }
    }

    private static boolean isOnlyList(String text) {
        return Designators.isList(bare(text));
    }

    private static String bare(String text) {
        return CellText.tidy(Marks.without(text).replaceAll("[()\\[\\]:=]|\\.(?= |$)", " "));
    }

    private void mark(Column column, String text) {
        if (Marks.isConditional(text)) {
            warnings.add(said(column, text) + ", which depends on a condition; the line is counted as fitted, so"
                    + " write only DNP if it is not");
        } else {
            saysNo = said(column, text);
            if (column.role() != Role.VALUE
                    && bare(text).split(" ", -1).length > WORDS_BESIDE_A_MARK
                    && saysYes.isEmpty()) {
                warnings.add(
                        "taken as not fitted, as " + saysNo + "; if it is fitted, say so in a column headed fitted");
            }
        }
    }

    private void doubt(Column column, String text, String otherMeaning) {
        warnings.add(said(column, text) + ", which could mean not fitted or " + otherMeaning
                + "; the line is counted as fitted, so write DNP if it is not");
    }

    /** Takes the designators in a text such as NF(C12 C19); false if it has none of this line's kind. */
    private boolean readList(Column column, String text) {
        sawList = true;
        Set<String> own = names.stream().map(Designators::key).collect(Collectors.toSet());
        Set<String> letters = own.stream().map(Designators::letters).collect(Collectors.toSet());
        List<String> strangers = new ArrayList<>();
        boolean found = false;
        for (String piece : Designators.parse(bare(text)).names()) {
            for (String name : Designators.parse(piece.replace(' ', ',')).names()) {
                if (own.contains(Designators.key(name))) {
                    unfitted.add(Designators.key(name));
                    found = true;
                } else if (name.matches("\\p{L}+[1-9]\\d*")
                        && letters.contains(Designators.letters(name))
                        && column.role() != Role.VALUE) {
                    strangers.add(name);
                }
            }
        }
        if (!strangers.isEmpty()) {
            warnings.add(said(column, text) + ", but this line has no " + Names.quote(String.join(", ", strangers))
                    + "; check the list");
        }
        if (found || !strangers.isEmpty()) {
            lists.add(column);
        }
        return lists.contains(column);
    }

    private boolean hasContacts() {
        return (!names.isEmpty() && CONTACT_DESIGNATORS.contains(Words.lower(Designators.letters(names.get(0)))))
                || CONTACT_WORDING.stream().anyMatch(Words.lower(row.toString())::contains);
    }

    private static String said(Column column, String text) {
        return column.label() + " says " + Names.quote(text);
    }
}
