package org.pifactor.lint;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pifactor.pack.Pack;
import org.pifactor.pack.Rulebook;
import org.pifactor.wording.PatternLint;

/** The one gate for packs: {@code rules check} and every prediction get their faults from here. */
public final class PackLint {
    private PackLint() {}

    /**
     * The faults of these packs of the book, each with its file and line. What they withdraw from under the rules of
     * other packs is among them.
     */
    public static List<String> faults(Rulebook book, List<Pack> packs) {
        Inspection inspection = new Inspection(book, packs);
        return Stream.of(
                        new RuleLint(inspection).faults(),
                        new KeywordLint(inspection).faults(),
                        new ArithmeticLint(inspection).faults(),
                        new ReachLint(inspection).faults(),
                        new OfferLint(inspection).faults(),
                        new GapLint(inspection).faults(),
                        new InputLint(inspection).faults(),
                        new TableLint(inspection).faults(),
                        new CellLint(inspection).faults(),
                        FormulaLint.faults(inspection),
                        PatternLint.faults(book, inspection.tables(), inspection::isOwn))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The slips in these files of built-in rules, by path. The whole of a built-in pack takes seconds to inspect. */
    public static List<String> slipsIn(Rulebook book, Set<String> files) {
        Inspection inspection = new Inspection(book, List.of(), files);
        return Stream.of(
                        new RuleLint(inspection).faults(),
                        new KeywordLint(inspection).faults(),
                        new ArithmeticLint(inspection).faults())
                .flatMap(List::stream)
                .toList();
    }
}
