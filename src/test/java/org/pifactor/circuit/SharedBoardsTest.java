package org.pifactor.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.pifactor.Predictor;
import org.pifactor.Predictors;
import org.pifactor.Shared;
import org.pifactor.bom.DesignFiles;
import org.pifactor.bom.DesignReader;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.result.Limit;
import org.pifactor.result.Line;
import org.pifactor.result.PartResult;
import org.pifactor.result.Prediction;

/** The figures of docs/circuit.md. A model picked the declared nets, and voltages that suit each board. */
class SharedBoardsTest {
    private record Real(String list, String netlist, Map<String, Double> nets) {}

    private static final List<Real> BOARDS = List.of(
            new Real(
                    "kicad5-mppt-2420-hc.kicad_pcb",
                    "",
                    Map.of("VBUS", 28.0, "DCDC_HV+", 60.0, "SUPPLY_INPUT", 28.0, "VDDA", 3.3, "VREF", 2.048)),
            new Real("kicad6-pico-ice.kicad_pcb", "", Map.of("VBUS", 5.0, "VCC_PLL", 1.2)),
            new Real("kicad7-moteus-c1.kicad_pcb", "", Map.of("V+", 48.0, "+3V", 3.3)),
            new Real(
                    "kicad8-bms-c1.kicad_pcb",
                    "",
                    Map.of("VIN", 57.0, "BAT", 57.0, "BAT+", 58.0, "PACK+", 58.0, "REG18", 1.8)),
            new Real("eagle9-moteus-r4.brd", "", Map.of("V+", 24.0)),
            new Real(
                    "ipc356-allegro-oc-psu-bom.xlsx",
                    "ipc356-allegro-oc-psu.ipc",
                    Map.of("INT_BATT_PWR", 12.6, "DC_IN", 24.0, "OC_PWR_IN", 24.0)));

    @Test
    void fiveDeclaredNetsGiveHalfOfTheCapacitorsAVoltage() {
        Predictor predictor = Predictors.of("217f-n2", "modern-parts", "eee-inst-002");
        Options checked = Options.STRESS.withChecks(true);
        long[] sums = new long[7];
        System.out.println("capacitors, with a voltage by names, with declared nets, bounded;"
                + " limits assessed with no netlist, by names, with declared nets");
        for (Real board : BOARDS) {
            Path folder = Shared.path("designs");
            DesignReader reader = DesignFiles.reader(predictor);
            Item design = (board.netlist.isEmpty() ? reader : reader.netlist(folder.resolve(board.netlist)))
                    .read(folder.resolve(board.list)).toBuilder()
                            .with("environment", "GF")
                            .with("ambient_temp", 40)
                            .build();
            Item.Builder declaring = design.toBuilder();
            board.nets.forEach(declaring::net);
            Prediction bare = predictor.predict(design.toBuilder().withoutNets().build(), checked);
            Prediction named = predictor.predict(design, checked);
            Prediction declared = predictor.predict(declaring.build(), checked);
            assertThat(Sketch.warnings(declared)).noneMatch(said -> said.matches(".*(declared net|are joined).*"));
            assertThat(named.system().unpredictedCount())
                    .isEqualTo(bare.system().unpredictedCount());
            assertThat(declared.partCount()).isEqualTo(bare.partCount());
            long[] row = {
                capacitors(declared, part -> true),
                capacitors(named, part -> Sketch.fromCircuit(part, "voltage") != null),
                capacitors(declared, part -> Sketch.fromCircuit(part, "voltage") != null),
                capacitors(declared, part -> part.input("voltage_bound").isPresent()),
                assessed(bare),
                assessed(named),
                assessed(declared)
            };
            System.out.println(board.list + " " + Arrays.toString(row));
            Arrays.setAll(sums, i -> sums[i] + row[i]);
        }
        System.out.println("all " + Arrays.toString(sums));
        assertThat(2 * sums[2]).isGreaterThanOrEqualTo(sums[0]);
        assertThat(sums[6]).isGreaterThan(sums[4]);
    }

    private static long capacitors(Prediction prediction, Predicate<PartResult> test) {
        return prediction.lines().stream()
                .filter(line -> line.part().type().equals("capacitor")
                        && line.part().status().counts())
                .filter(line -> test.test(line.part()))
                .mapToLong(Line::pieces)
                .sum();
    }

    /** For each piece, as lines are split. */
    private static long assessed(Prediction prediction) {
        return prediction.lines().stream()
                .mapToLong(line -> line.pieces()
                        * line.part().limits().stream()
                                .filter(limit -> limit.verdict() != Limit.Verdict.NOT_ASSESSED)
                                .count())
                .sum();
    }
}
