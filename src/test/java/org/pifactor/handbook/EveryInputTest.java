package org.pifactor.handbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pifactor.Predictor;
import org.pifactor.Predictors;
import org.pifactor.design.Item;
import org.pifactor.design.Method;
import org.pifactor.design.Options;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.result.Finding;
import org.pifactor.result.PartResult;
import org.pifactor.result.Status;

/** Seeded properties of every input of every type. {@code -Dparts} and {@code -Dseed} make a longer run. */
class EveryInputTest {
    private static final int PARTS = Integer.getInteger("parts", 400);
    private static final long SEED = Long.getLong("seed", 217);
    private static final Set<String> NEED_NO_RULE = Set.of(
            "board_pins",
            "board_surface_pins",
            "budget",
            "duty_cycle",
            "mttr",
            "off_in",
            "fitted",
            "required",
            "standby",
            "inductance",
            "nonoperating_rate");

    @ParameterizedTest
    @MethodSource("org.pifactor.handbook.EveryModelTest#editionsAndMethods")
    void anInputIsInTheAuditOrAFindingNamesIt(String edition, Method method) {
        Predictor predictor = Predictors.of(edition);
        RandomParts random = new RandomParts(predictor, SEED);
        List<Item> parts = new ArrayList<>(random.withOneInputEach());
        parts.addAll(random.draw(PARTS));
        List<PartResult> rated = predictor.predictParts(parts, Options.of(method)).stream()
                .filter(part -> part.status() == Status.PREDICTED)
                .toList();
        Set<String> silent = new TreeSet<>();
        for (PartResult part : rated) {
            String said = part.findings().stream()
                    .filter(finding -> finding.kind() != Finding.Kind.ASSUMPTION)
                    .map(Finding::message)
                    .collect(Collectors.joining("\n"));
            for (String input : part.item().inputs().keySet()) {
                if (!NEED_NO_RULE.contains(input)
                        && part.valuesUsed().stream()
                                .noneMatch(used -> used.name().equals(input))
                        && !Pattern.compile("\\b" + input + "\\b").matcher(said).find()) {
                    silent.add(part.type() + "." + input);
                }
            }
        }
        boolean hasModels = predictor.rulebook().modelsInForce().values().stream()
                .anyMatch(model -> model.method() == method && model.owners().contains("resistor"));
        assertThat(rated.size()).isGreaterThanOrEqualTo(hasModels ? 100 : 0);
        assertThat(silent).isEmpty();
    }

    /** The engine tells this from the rules' texts; here the other editions and methods are run. */
    @ParameterizedTest
    @CsvSource({"217f-n2, STRESS", "217f-n2, COUNT", "217f, STRESS"})
    void anInputThatIsCalledUnusedMovesNoRateOfAnyEditionOrMethod(String callingEdition, Method callingMethod) {
        Predictor predictor = Predictors.of(callingEdition);
        RandomParts random = new RandomParts(predictor, SEED + 1);
        List<Item> parts = new ArrayList<>(random.withOneInputEach());
        parts.addAll(random.draw(PARTS / 4));
        List<String> inputs = new ArrayList<>();
        List<Item> with = new ArrayList<>();
        List<Item> without = new ArrayList<>();
        for (PartResult part : predictor.predictParts(parts, Options.of(callingMethod))) {
            for (Finding finding : part.findings()) {
                if (finding.rule().isEmpty() && finding.message().contains(" is not used")) {
                    String input = finding.message().split(" ", 2)[0];
                    inputs.add(input);
                    with.add(part.item());
                    without.add(part.item().toBuilder().without(input).build());
                }
            }
        }
        Set<String> slandered = new TreeSet<>();
        for (String edition : BuiltInPacks.editions()) {
            for (Method method : Method.values()) {
                List<PartResult> before = Predictors.of(edition).predictParts(with, Options.of(method));
                List<PartResult> after = Predictors.of(edition).predictParts(without, Options.of(method));
                for (int i = 0; i < inputs.size(); i++) {
                    if (before.get(i).status() == Status.PREDICTED
                            && !before.get(i).failureRate().equals(after.get(i).failureRate())) {
                        slandered.add(with.get(i).type() + "." + inputs.get(i) + " by " + edition + " " + method);
                    }
                }
            }
        }
        assertThat(inputs).hasSizeGreaterThan(100);
        assertThat(slandered).isEmpty();
    }
}
