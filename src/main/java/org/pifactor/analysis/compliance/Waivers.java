package org.pifactor.analysis.compliance;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.pifactor.analysis.Check;
import org.pifactor.analysis.Check.Kind;
import org.pifactor.analysis.Check.Verdict;
import org.pifactor.design.Waiver;
import org.pifactor.result.Rule;
import org.pifactor.text.Names;

/** Applies waivers to checks. */
public final class Waivers {
    private Waivers() {}

    /** A waiver that finds nothing to waive becomes a warning, as it is stale or misspelt. */
    public static List<Check> apply(List<Waiver> waivers, List<Check> checks) {
        if (waivers.isEmpty()) {
            return checks;
        }
        Set<Waiver> unused = new LinkedHashSet<>(waivers);
        List<Check> result = new ArrayList<>();
        for (Check check : checks) {
            List<Waiver> named = check.verdict() == Verdict.PASSED
                    ? List.of()
                    : waivers.stream().filter(waiver -> names(waiver, check)).toList();
            if (named.isEmpty()) {
                result.add(check);
                continue;
            }
            List<List<Waiver>> byPiece = designators(check.ref()).stream()
                    .map(piece -> named.stream()
                            .filter(waiver -> covers(waiver, piece))
                            .toList())
                    .toList();
            if (byPiece.stream().anyMatch(List::isEmpty)) {
                result.add(check);
            } else {
                List<Waiver> used =
                        byPiece.stream().flatMap(List::stream).distinct().toList();
                used.forEach(unused::remove);
                result.add(Checks.waived(
                        check,
                        String.join(
                                "; ",
                                used.stream().map(Waiver::reason).distinct().toList())));
            }
        }
        for (Waiver waiver : unused) {
            String message = "the waiver of " + Names.quote(waiver.check())
                    + " waives nothing; remove it, or mend its check or ref"
                    + " (a line of several designators is waived only when all of them are)";
            result.add(Checks.plain(
                    Kind.POLICY, "unused waiver", waiver.ref(), Verdict.WARNING, message, Optional.empty()));
        }
        return result;
    }

    private static boolean names(Waiver waiver, Check check) {
        String name = Names.fold(waiver.check());
        return name.equals(Names.fold(check.name()))
                || name.equals(Names.fold(check.rule().map(Rule::name).orElse("")));
    }

    private static boolean covers(Waiver waiver, String piece) {
        return waiver.ref().isBlank()
                || designators(waiver.ref()).stream().anyMatch(ref -> piece.equals(ref) || piece.endsWith("/" + ref));
    }

    /** "A1/R1, R2" is a1/r1 and a1/r2. */
    private static List<String> designators(String path) {
        String lower = path.strip().toLowerCase(Locale.ROOT);
        String assembly = lower.substring(0, lower.lastIndexOf('/') + 1);
        return List.of(lower.substring(assembly.length()).split("\\s*,\\s*", -1)).stream()
                .map(ref -> assembly + ref)
                .toList();
    }
}
