package org.pifactor.analysis.system;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pifactor.analysis.Redundancy;
import org.pifactor.analysis.Standby;
import org.pifactor.design.InputException;
import org.pifactor.design.Mission;
import org.pifactor.design.MissionPhase;
import org.pifactor.result.Finding.Kind;
import org.pifactor.result.Finding.Severity;
import org.pifactor.result.Origin;
import org.pifactor.result.PartResult;
import org.pifactor.result.Value;
import org.pifactor.text.Names;

/** Checks a design's spares, repair times and power, so that none of those inputs is ignored in silence. */
public final class DesignSurvey {
    private static final Set<String> ARRANGING = new HashSet<>(Arrangement.INPUTS);

    public final List<Redundancy> redundancies = new ArrayList<>();

    /** Whether the design has any of those inputs. */
    public boolean asksForAnalysis;

    private final @Nullable Mission mission;
    private final SystemFindings findings;

    public DesignSurvey(PartResult system, @Nullable Mission mission, SystemFindings findings) {
        this.mission = mission;
        this.findings = findings;
        visit(system, null);
    }

    static String path(String holder, PartResult line) {
        return holder.isEmpty() ? line.ref() : holder + "/" + line.ref();
    }

    /** Every prediction comes through here, so a plain part costs one look at its inputs, and no memory. */
    private void visit(PartResult line, @Nullable String holder) {
        boolean arranged = isArranged(line);
        if (!line.status().counts() || (!arranged && line.parts().isEmpty())) {
            return;
        }
        String path = holder == null ? "" : path(holder, line);
        if (arranged) {
            asksForAnalysis = true;
            checkSpares(Arrangement.of(line, path));
            checkPhaseNames(line);
        }
        for (PartResult part : line.parts()) {
            if (line.isAssembly()) {
                visit(part, path);
            } else {
                part.walk(inner -> refuseInsidePart(inner, line));
            }
        }
    }

    private static boolean isArranged(PartResult line) {
        for (Value input : line.inputs()) {
            if (ARRANGING.contains(input.name())) {
                return true;
            }
        }
        return false;
    }

    private void checkSpares(Arrangement group) {
        if (group.spares() > 0) {
            redundancies.add(new Redundancy(group.path(), group.required(), group.fitted(), group.standby()));
        } else if (Arrangement.standbyOf(group.line()) != Standby.ACTIVE) {
            findings.add(
                    Severity.WARNING,
                    Kind.INPUT,
                    group.line(),
                    "`standby` has no effect, as no unit is spare; make `quantity` more than `required`");
        }
    }

    private void checkPhaseNames(PartResult line) {
        List<String> names = Arrangement.offIn(line);
        if (mission == null) {
            if (!names.isEmpty()) {
                findings.add(Severity.INFO, Kind.INPUT, line, "`off_in` has no effect without a mission");
            }
            return;
        }
        List<String> known =
                mission.phases().stream().map(MissionPhase::name).distinct().toList();
        for (String name : names) {
            if (known.stream().map(Names::fold).noneMatch(Names.fold(name)::equals)) {
                throw new InputException(line.item().where() + ": off_in names " + Names.quote(name)
                        + ", which is no phase of the mission; " + Names.suggest(name, known));
            }
        }
    }

    private static void refuseInsidePart(PartResult inner, PartResult holder) {
        for (String name : Arrangement.INPUTS) {
            if (inner.input(name)
                    .filter(value -> value.origin() == Origin.GIVEN || value.origin() == Origin.LIBRARY)
                    .isPresent()) {
                throw new InputException(inner.item().where() + ": `" + name + "` cannot apply inside a "
                        + holder.type() + ", which has one rate as a whole; give it on " + holder.ref());
            }
        }
    }
}
