package org.pifactor.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pifactor.TrialPack.rule;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pifactor.TrialPack;
import org.pifactor.authoring.PackCheck;
import org.pifactor.pack.Pack;

class PackLintTest {
    @TempDir
    Path folder;

    private static List<String> faults(TrialPack pack) {
        return PackCheck.lint(Pack.read(pack.folder()), List.of());
    }

    /** With no fault named, the rule is sound. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stress | | Part(model == "10.1") | note("a") | "10.1" is withdrawn in 217f-n2; such parts have "10.1 Notice 2"
            stress | | Part(model in ("10.1", "10.1 Notice 2")) | note("a") |
            stress | | Part(type == "microcircuit") | note("a") | a type is not a family
            stress | | Part(type in ("capacitor", "resistr")) | note("a") | did you mean "resistor"
            stress | | Part(type == "capacitor", is("style", "RM")) | note("a") | no part can match it
            stress | | Part(type == "fuse", number("gates") > 1) | note("a") | no part can match it
            stress | | Part(number("power") > 2, number("power") < 1) | note("a") | no part can match it
            stress | | Part(number("power") > 1, number("power") < 2) | note("a") |
            stress | | Part(number("power") > .05, number("power") < .5) | note("a") |
            stress | | Part(inside != "") | note("a") |
            stress | | Equipment() | note("a") | only the equipment and check stages
            stress | | Part(type == "capacitor", text("style") == "CDR") | note("a") |
            stress | | Part(type == "capacitor", text("part_number") != "X") | note("a") |
            stress | | Part(type == "capacitor", text("style").equals("CRD")) | note("a") | unknown style "CRD"
            stress | | Part(type == "capacitor", text("style") matches "CRD.*") | note("a") | unknown style "CRD.*"
            stress | | Part(type == "capacitor") | note("cdr" == $part.text("style") ? "a" : "b") | did you mean "CDR"
            stress | | Part(getType().equals("capacitr")) | note("a") | did you mean "capacitor"
            stress | | Part(type == "crystal") | assume("piQ", 3 ^ 2) | write Math.pow
            check | | Part(type == "capacitor") | atMost("volts", $part.number("voltage_stress"), 50) | is a ratio
            check | | Part(type == "capacitor", number("voltage_stress") > 25) | warn("a") | is a ratio
            equipment | | Part() | note("a") | sees no Part
            stress | | Part(type == "capacitor", is("style", "CDR")) | choose("piQ", 3) | @exceptionTo("10.1 quality factor of a capacitor"
            stress | | Part(type == "capacitor", number("voltage") > 2 * 3) | choose("piQ", 3) | does not say which wins
            stress | | Part(type == "capacitor", is("style", "CDR")) | assume("piQ", 3) |
            stress | | Part(type == "fuse") | assume("piQ", 3) | piQ is in the equation of no part
            stress | | Part(type == "crystal") | assume("piQ", 2 * $part.factor("piQ")) | rests on itself
            stress | @exceptionTo("19.1 quality factor") | Part(type == "capacitor") | choose("piQ", 3) | no part matches both
            stress | @exceptionTo("19.1 quality factor") | Part(type == "crystal") | choose("piE", 3) | no factor or input in common
            stress | @replaces("10.1 quality factor of a capacitor") | Part(model == "10.1 Notice 2", is("style", "CDR")) | choose("piQ", 3) | for fewer parts, so no rule chooses piQ
            stress | @replaces("19.1 quality factor") | Part(type == "crystal", has("quality")) | choose("piQ", 3) |
            stress | | Part(type == "crystal") | assume("piQ", 1 / (25 + 273)) | write 1.0 / (25 + 273)
            stress | | Part(type == "crystal") | assume("piQ", 2 * 3 / 4) | write 1.0 * 2 * 3 / 4
            stress | | Part(type == "crystal") | assume("piQ", 0.5 * 3 / 4 + 6 / 2 + Math.exp(1) / 2) |
            """)
    void aRule(String stage, String annotations, String condition, String action, String fault) {
        List<String> faults = faults(TrialPack.in(folder)
                .rules(
                        stage,
                        rule("ours", annotations == null ? "" : annotations, condition, "$part." + action + ";")));

        if (fault == null) {
            assertThat(faults).isEmpty();
        } else {
            assertThat(faults).anySatisfy(found -> assertThat(found).contains(stage + ".drl, line 2", fault));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"inputs": [{"name": "environment", "for": ["*"], "values": ["GR"]}]} | no table or rule has factors for the environment "GR"
            {"inputs": [{"name": "ambient_temp", "for": ["*"], "unit": "K"}]} | read ambient_temp as °C
            {"tables": [{"name": "10.1 quality", "source": "a", "basis": "own", "columns": ["a", "b"], "rows": [["a", 1]]}]} | no rule in force in 217f-n2 reads it
            {"inputs": [{"name": "quality", "for": ["capacitor"], "aliases": {"commercial": "M"}}]} | "commercial" would be read as "M"
            {"amendments": [{"table": "19.1 piQ", "source": "a", "basis": "own", "rows": [["commercial", 3], ["Commercial", 5]]}]} | amended already
            {"withdraw": {"rules": ["5.9 package rate from package type and pins"]}} | withdrawn, no rule chooses C2
            """)
    void itsData(String json, String fault) {
        assertThat(faults(TrialPack.in(folder).file("t.json", json)))
                .isNotEmpty()
                .allMatch(found -> found.contains(fault));
    }

    @Test
    void aDivisionIsFoundInAFunctionAndThroughAWholeVariable() {
        assertThat(faults(TrialPack.in(folder)
                        .rules(
                                "stress",
                                "function double cold() { int kelvin = 298; return 1 / kelvin; }\n",
                                rule("ours", "", "Part(type == \"crystal\")", "$part.assume(\"piQ\", cold());"))))
                .singleElement()
                .asString()
                .contains("line 2: 1 / kelvin drops the fraction");
    }

    @Test
    void theExamplesAndRelease1sPackHaveNoFault() {
        for (String pack : List.of("examples/company-policy", "src/test/resources/format-1/acme")) {
            assertThat(faults(new TrialPack(Path.of(pack)))).isEmpty();
        }
    }
}
