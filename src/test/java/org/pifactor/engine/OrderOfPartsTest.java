package org.pifactor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pifactor.TrialPack.rule;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pifactor.Predictor;
import org.pifactor.TrialPack;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.design.Options;
import org.pifactor.handbook.RandomParts;
import org.pifactor.result.PartResult;
import org.pifactor.result.Value;

/** The engine applies again what rules did for an earlier part. So no result may depend on which part that was. */
class OrderOfPartsTest {
    private static final long SEED = 217;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Method.class)
    void partsThatDifferInOneInputAreRatedAlikeInAnyOrder(Method method) {
        Supplier<Predictor> fresh = () ->
                Predictor.builder().pack("modern-parts").pack("eee-inst-002").build();
        Random random = new Random(SEED);
        List<Item> parts = new ArrayList<>();
        for (Item part : new RandomParts(fresh.get(), SEED).draw(300)) {
            List<String> inputs = new ArrayList<>(part.inputs().keySet());
            Collections.shuffle(inputs, random);
            parts.add(part);
            inputs.stream()
                    .limit(3)
                    .forEach(input -> parts.add(part.toBuilder().without(input).build()));
        }
        assertAlikeInAnyOrder(fresh, parts, Options.of(method).withChecks(true));
    }

    @Test
    void wordingIsReadAlikeInAnyOrder() {
        List<Item> lines = new ArrayList<>();
        List<String> footprints = List.of("R_0603", "SOT-23", "SOIC-8", "PinHeader_2x05");
        Predictor.notice2().rulebook().tables().values().stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> !row.example().isEmpty())
                .forEach(row -> lines.add(Item.part(lines.size() % 3 == 0 ? "U" : "X", "")
                        .with(lines.size() % 2 == 0 ? "part_number" : "description", row.example())
                        .with("footprint", footprints.get(lines.size() / 7 % footprints.size()))
                        .build()));
        assertThat(lines).hasSizeGreaterThan(1000);
        assertAlikeInAnyOrder(Predictor::notice2, lines, Options.STRESS);
    }

    @Test
    void whatSurroundsAPartIsNotTakenForItsNeighbours() {
        Item die = Item.part("U", "digital-ic").with("gates", 50).build();
        List<Item> parts = new ArrayList<>();
        for (int degrees = 0; degrees <= 30; degrees += 10) {
            parts.add(Item.assembly("A").with("ambient_rise", degrees).add(die).build());
            parts.add(Item.part("H", "hybrid")
                    .with("case_temp", 50 + degrees)
                    .add(die.toBuilder().quantity(1 + degrees).build())
                    .build());
            parts.add(die);
        }
        assertAlikeInAnyOrder(Predictor::notice2, parts, Options.STRESS);
    }

    @Test
    void aTestThatOnlyDroolsCanReadIsMadeAgainForEachValue() {
        Predictor predictor = TrialPack.in(folder)
                .rules(
                        "stress",
                        rule(
                                "sum",
                                "",
                                "Part(type == \"crystal\", number(\"frequency\") * 2 > 3e7)",
                                "$part.note(\"sum\");"),
                        rule("eval", "", "Part() eval($part.number(\"frequency\") < 1.2e7)", "$part.note(\"eval\");"))
                .predictor();
        List<String> notes = new ArrayList<>();
        for (double megahertz : new double[] {10, 20, 13, 10, 20}) {
            predictor
                    .predictPart(Item.part("Y", "crystal")
                            .with("environment", "GF")
                            .with("frequency", megahertz * 1e6)
                            .build())
                    .findings()
                    .stream()
                    .filter(finding -> finding.rule().isPresent())
                    .forEach(finding -> notes.add((int) megahertz + " " + finding.message()));
        }
        assertThat(notes).containsExactly("10 eval", "20 sum", "10 eval", "20 sum");
    }

    private static void assertAlikeInAnyOrder(Supplier<Predictor> fresh, List<Item> given, Options options) {
        List<Item> parts = new ArrayList<>();
        given.forEach(part -> parts.add(part.at(part.ref() + "_" + parts.size(), part.quantity(), "")));
        Map<String, String> inOrder = audits(fresh.get(), parts, options);
        Collections.shuffle(parts, new Random(SEED));
        audits(fresh.get(), parts, options)
                .forEach((ref, audit) -> assertThat(audit).as(ref).isEqualTo(inOrder.get(ref)));
    }

    private static Map<String, String> audits(Predictor predictor, List<Item> parts, Options options) {
        Item.Builder system = Item.system("all").with("environment", "GF");
        parts.forEach(system::add);
        Map<String, String> audits = new TreeMap<>();
        for (PartResult line : predictor.predict(system.build(), options).parts()) {
            StringBuilder audit = new StringBuilder();
            line.walk(part -> {
                audit.append(part).append(part.findings()).append(part.needs());
                part.limits().forEach(limit -> audit.append(limit.name()).append(limit.verdict()));
                part.inputs().forEach(input -> describe(input, audit));
                part.factors().forEach(factor -> describe(factor, audit));
            });
            audits.put(line.ref(), audit.toString());
        }
        return audits;
    }

    private static void describe(Value value, StringBuilder audit) {
        audit.append("\n(").append(List.of(value.name(), value.value(), value.origin(), value.rule(), value.note()));
        audit.append(value.cells());
        value.reads().forEach(read -> describe(read, audit));
        value.overruled().forEach(loser -> describe(loser, audit.append(" over ")));
        audit.append(')');
    }
}
