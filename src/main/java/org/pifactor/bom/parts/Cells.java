package org.pifactor.bom.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.pifactor.bom.columns.Column;
import org.pifactor.bom.columns.Layout;
import org.pifactor.bom.rows.GridRow;
import org.pifactor.bom.words.Role;
import org.pifactor.bom.words.Words;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.text.Names;
import org.pifactor.text.Quantities;

/** Turns a row's wording and inputs into an item; its designators and quantity are left to the caller. */
public final class Cells {
    public static final String NOTES = "notes";
    /** These say which part a line is. A file of stresses does not pass them on. */
    public static final Set<String> WORDING =
            Set.of("part_number", "manufacturer", "description", "value", "footprint", NOTES);
    /** As the notes of a row of stresses, it sets the row's designators apart though it gives them no input. */
    public static final String OWN_LINE = "own line";

    public static final String BETWEEN_NOTES = "; ";
    static final String AFTER_HEADING = ": ";

    private static final Pattern SIZE_WITHOUT_ZERO = Pattern.compile("201|402|603|805");

    private Cells() {}

    public static Item.Builder read(Layout layout, GridRow row, Set<Column> leftOut) {
        Item.Builder item = Item.part("").tolerant(true);
        // What import recognised and the user left alone is recognised again, so a guess never passes for given.
        String recognised = Words.lower(layout.text(Role.RECOGNISED, row));
        List<String> guesses = recognised.isEmpty() ? List.of() : List.of(recognised.split(BETWEEN_NOTES, -1));
        List<String> notes = new ArrayList<>();
        Map<String, Column> givers = new HashMap<>();
        for (Role role : Role.WORDING) {
            readWording(item, layout, role, row, notes);
        }
        for (Column column : layout.columns()) {
            String text = column.text(row);
            if (text.isEmpty() && row.cell(column.index()).length() > 1 && column.role() == Role.INPUT) {
                item.note(column.input() + " " + Names.quote(row.cell(column.index())) + " is taken as not given");
            }
            if (text.isEmpty() || leftOut.contains(column)) {
                continue;
            }
            if (layout.uses().isNote(column, text)) {
                addNote(notes, layout, column, text);
            }
            switch (column.role()) {
                case TYPE -> item.type(isAmong(guesses, "type", text) ? "" : text);
                case ERROR -> item.error(text + " (when that is mended, empty the cell under `error`)");
                case INPUT -> {
                    if (isAmong(guesses, column.input(), text) || !layout.uses().givesInput(column, text)) {
                        continue;
                    }
                    if (!layout.isFootprint(column, text)) {
                        Column first = givers.putIfAbsent(column.input(), column);
                        if (first == null) {
                            give(item, layout, row, column, text);
                        } else if (!first.text(row).equals(text)) {
                            item.warn(first.label() + " and " + column.label() + " both give " + column.input()
                                    + "; the first is used, so check " + Names.quote(text));
                        }
                    } else if (layout.text(Role.FOOTPRINT, row).isEmpty()) {
                        item.with(Role.FOOTPRINT.toString(), footprint(text));
                    } else {
                        addNote(notes, layout, column, text);
                    }
                }
                default -> {}
            }
        }
        return notes.isEmpty() ? item : item.with(NOTES, String.join(BETWEEN_NOTES, notes));
    }

    private static boolean isAmong(List<String> guesses, String input, String text) {
        return !guesses.isEmpty() && guesses.contains(Words.lower(input + "=" + text));
    }

    /** The best column that is filled gives the input, and the others become notes. */
    private static void readWording(Item.Builder item, Layout layout, Role role, GridRow row, List<String> notes) {
        String taken = "";
        for (Column column : layout.all(role)) {
            String text = column.text(row);
            if (taken.isEmpty() && !text.isEmpty()) {
                taken = text;
                item.with(column.role().toString(), column.role() == Role.FOOTPRINT ? footprint(text) : text);
            } else if (!text.isEmpty() && !text.equals(taken)) {
                addNote(notes, layout, column, text);
            }
        }
    }

    /** A spreadsheet takes the size 0603 for a number. */
    private static String footprint(String text) {
        return SIZE_WITHOUT_ZERO.matcher(text).matches() ? "0" + text : text;
    }

    private static void addNote(List<String> notes, Layout layout, Column column, String text) {
        if (column.heading().isEmpty() || column.heading().equalsIgnoreCase(NOTES)) {
            notes.add(text);
        } else if (!text.contains("://")) {
            notes.add(column.heading() + AFTER_HEADING + layout.uses().note(column, text));
        }
    }

    private static void give(Item.Builder item, Layout layout, GridRow row, Column column, String written) {
        String name = column.input();
        if (name.startsWith(Column.ACCEPTED)) {
            accept(item, name, written);
            return;
        }
        String ambiguity = layout.uses().ambiguity(column, written);
        if (!ambiguity.isEmpty()) {
            item.error(name.replace(Column.BY_TYPE, "") + " " + Names.quote(written) + " " + ambiguity);
            return;
        }
        String text = layout.uses().value(column, written);
        if (name.startsWith(Column.SET)) {
            item.set(name.substring(Column.SET.length()), text);
        } else if (!name.startsWith(Column.OVERRIDE)) {
            item.with(name, text);
        } else if (!Words.lower(name).endsWith(Column.REASON)) {
            override(item, layout, row, name, text);
        }
    }

    private static void accept(Item.Builder item, String name, String written) {
        try {
            item.accept(name.substring(Column.ACCEPTED.length()), reason(name, written));
        } catch (InputException e) {
            item.error(String.valueOf(e.getMessage()));
        }
    }

    /** The reason for an accepted default. A bare number or answer was meant as the input's value, and is refused. */
    public static String reason(String name, String written) {
        if (written.chars().noneMatch(Character::isLetter) || written.matches("(?i)yes|no|true|false|x")) {
            throw new InputException(
                    name + " needs a reason in words, not " + Names.quote(written) + "; say why the default holds");
        }
        return written;
    }

    private static void override(Item.Builder item, Layout layout, GridRow row, String name, String text) {
        String reason = layout.all(Role.INPUT).stream()
                .filter(column -> column.input().equalsIgnoreCase(name + Column.REASON))
                .map(column -> column.text(row))
                .findFirst()
                .orElse("");
        try {
            item.override(name.substring(Column.OVERRIDE.length()), Quantities.parse(text, ""), reason);
        } catch (InputException e) {
            item.error(name + " " + Names.quote(text) + ": " + e.getMessage());
        }
    }

    /** The part number, then those of other columns; the value stands in only where there is none. */
    public static List<String> partNumbers(Item item) {
        List<String> numbers = new ArrayList<>();
        item.input(Role.PART_NUMBER.toString()).ifPresent(number -> numbers.add(number.toString()));
        for (String note : item.input(NOTES).orElse("").toString().split(BETWEEN_NOTES, -1)) {
            int colon = note.indexOf(AFTER_HEADING);
            if (colon > 0 && Words.isOwnNumber(note.substring(0, colon))) {
                numbers.add(note.substring(colon + AFTER_HEADING.length()));
            }
        }
        if (item.input(Role.PART_NUMBER.toString()).isEmpty()) {
            item.input(Role.VALUE.toString()).ifPresent(value -> numbers.add(value.toString()));
        }
        return numbers;
    }
}
