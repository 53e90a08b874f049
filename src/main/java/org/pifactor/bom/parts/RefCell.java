package org.pifactor.bom.parts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pifactor.bom.columns.Layout;
import org.pifactor.bom.words.CellText;
import org.pifactor.bom.words.Designators;
import org.pifactor.bom.words.Marks;

/**
 * A cell of designators, parted from what else people write there.
 *
 * @param unfitted the designators that a mark follows, in the form of {@link Designators#key}
 * @param prose words that name no part; empty if there are none
 */
record RefCell(Designators designators, Set<String> unfitted, String prose) {
    private static final Pattern LOWER_CASE =
            Pattern.compile("\\(?(?:\\p{Ll}{2,}|[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]{4,})[.:)]?");
    private static final Set<String> JOINING = Set.of("and", "to", "thru", "through", "bis");

    /** The name of one part, whatever it looks like. */
    static RefCell ofOne(String name) {
        return new RefCell(new Designators(name.isEmpty() ? List.of() : List.of(name), 0, ""), new HashSet<>(), "");
    }

    /** {@code names} is whether any text may be a name, as it may beside a type. */
    static RefCell read(String cell, long quantity, Layout layout, boolean names) {
        Set<String> unfitted = new HashSet<>();
        String refs = unmarked(cell, unfitted);
        Designators all = Designators.parse(refs, quantity);
        if (names
                || all.names().stream().allMatch(Designators::isShaped)
                || (quantity > 1
                        && all.names().size() == quantity
                        && all.names().stream().noneMatch(name -> name.contains(" ")))) {
            return new RefCell(all, unfitted, "");
        }
        List<String> kept = new ArrayList<>();
        List<String> prose = new ArrayList<>();
        boolean inProse = false;
        for (String piece : refs.split("[,;]", -1)) {
            List<String> words = List.of(piece.strip().split(" |(?<=\\d)(?=\\()", -1));
            int start = inProse && !Designators.isShaped(words.get(0)) ? 0 : startOfProse(words, layout.isDesignated());
            inProse = start < words.size();
            kept.add(String.join(" ", words.subList(0, start)));
            if (inProse && !piece.isBlank()) {
                prose.add(String.join(" ", words.subList(start, words.size())));
            }
        }
        return prose.isEmpty()
                ? new RefCell(all, unfitted, "")
                : new RefCell(Designators.parse(String.join(",", kept), quantity), unfitted, String.join(", ", prose));
    }

    /** The number of words if none is prose. One or two words with no designator may be a name, such as "Power LED". */
    private static int startOfProse(List<String> words, boolean designated) {
        Predicate<String> isWord = word -> LOWER_CASE.matcher(word).matches() && !JOINING.contains(word);
        if (!Designators.isShaped(words.get(0))) {
            boolean sentence = words.size() > 2 && !Designators.isList(String.join(" ", words));
            boolean aside = designated
                    && (words.size() > 1
                            || Character.isIdeographic(
                                    words.get(0).codePoints().findFirst().orElse(0)))
                    && words.stream().anyMatch(isWord);
            return sentence || aside ? 0 : words.size();
        }
        int start = 1;
        while (start < words.size()
                && !isWord.test(words.get(start))
                && !words.get(start).startsWith("(")) {
            start++;
        }
        while (start < words.size() && !Designators.isShaped(words.get(start - 1))) {
            start--;
        }
        return start;
    }

    /** Takes the marks out of a list such as "R1, R2 (DNP)", and notes the designators that they follow. */
    private static String unmarked(String refs, Set<String> unfitted) {
        if ((refs.indexOf('(') < 0 && refs.indexOf(' ') < 0)
                || !(refs.contains("(") ? Marks.holdsAny(refs) : Marks.holdsLong(refs))) {
            return refs;
        }
        List<String> pieces = new ArrayList<>();
        for (String piece : refs.split("[,;]|(?<=\\)) ", -1)) {
            String bare = CellText.tidy(Marks.without(piece).replaceAll("[()\\[\\]:]", " "));
            List<String> names = Designators.parse(bare).names();
            if (Marks.holdsAny(piece) && !names.isEmpty()) {
                String last = bare.substring(bare.lastIndexOf(' ') + 1);
                Designators.parse(last).names().forEach(name -> unfitted.add(Designators.key(name)));
                pieces.add(bare);
            } else {
                pieces.add(piece);
            }
        }
        return String.join(",", pieces);
    }
}
