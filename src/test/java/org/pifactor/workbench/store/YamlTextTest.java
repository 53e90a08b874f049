package org.pifactor.workbench.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifactor.text.Node;
import org.pifactor.workbench.store.YamlText.KeyChange;

class YamlTextTest {
    private static final List<Object> TOP = List.of();
    private static final List<Object> FIRST = List.of("parts", 0);

    private static String with(String text, KeyChange... changes) {
        return new YamlText("p.yaml", text).with(List.of(changes));
    }

    private static KeyChange stresses(String name) {
        return new KeyChange(FIRST, "", "stresses", YamlText.Action.APPEND, name);
    }

    @Test
    void keepsCommentsOrderAndSpelling() {
        String text = """
                # 🛰 our radio
                Ambient Temp: 40   # measured
                environment:       # needed
                accepted:
                #  none yet
                parts:
                  - ref: R1   # the shunt
                    power: 1
                    quality: M
                  # spare
                """;
        assertThat(with(
                        text,
                        KeyChange.of(TOP, "", "ambient_temp", "55"),
                        KeyChange.of(TOP, "", "environment", "GF"),
                        KeyChange.of(TOP, "", "method", "count"),
                        KeyChange.of(TOP, "accepted", "quality", "as bought: no screening"),
                        KeyChange.of(FIRST, "", "power", ""),
                        KeyChange.of(FIRST, "", "voltage", "3.3 V")))
                .isEqualTo("""
                # 🛰 our radio
                Ambient Temp: 55   # measured
                environment: GF       # needed
                method: count
                accepted:
                  quality: "as bought: no screening"
                #  none yet
                parts:
                  - ref: R1   # the shunt
                    quality: M
                    voltage: 3.3 V
                  # spare
                """);
    }

    @Test
    void jsonStaysJsonWithItsTabsMarkAndLineEnds() {
        assertThat(with(
                        "\uFEFF{\r\n\t\"name\": \"a\",\r\n\t\"parts\": [{\"ref\": \"A\"}]\r\n}",
                        KeyChange.of(TOP, "", "environment", "GF"),
                        KeyChange.of(FIRST, "accepted", "quality", "as bought")))
                .isEqualTo(
                        "\uFEFF{\r\n\t\"name\": \"a\",\r\n\t\"environment\": \"GF\",\r\n\t\"parts\": [{\"ref\": \"A\","
                                + " \"accepted\": {\"quality\": \"as bought\"}}]\r\n}");
    }

    @Test
    void addsAFileToOneOrToAListOfAnyStyle() {
        assertThat(with("parts: [{ref: A}]", stresses("b.csv"))).isEqualTo("parts: [{ref: A, stresses: b.csv}]");
        assertThat(with("parts: [{stresses: a.csv}]", stresses("b.csv")))
                .isEqualTo("parts: [{stresses: [a.csv, b.csv]}]");
        assertThat(with("parts: [{stresses: [a.csv]}]", stresses("b.csv")))
                .isEqualTo("parts: [{stresses: [a.csv, b.csv]}]");
        assertThat(with("parts:\n- stresses:\n  - a.csv # ours\n  ref: A\n", stresses("b.csv")))
                .isEqualTo("parts:\n- stresses:\n  - a.csv # ours\n  - b.csv\n  ref: A\n");
    }

    @Test
    void neverChangesWhatAnAliasRepeats() {
        String text = "ambient_temp: &hot 70\nparts:\n  - &fuse {ref: F1}\n  - *fuse\n  - {ref: F2, case_temp: *hot}\n";
        assertThat(new YamlText("p.yaml", text).isOwn(FIRST)).isFalse();
        assertThatThrownBy(() -> with(text, KeyChange.of(TOP, "", "ambient_temp", "20")))
                .hasMessageContaining("an anchor shares that value");
        assertThat(with(text, KeyChange.of(List.of("parts", 2), "", "fit", "2")))
                .endsWith("  - {ref: F2, case_temp: *hot, fit: 2}\n");
    }

    /** The same changes are made to a plain map. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: 1\nparts:\n- b: 2\n  ref: R\n",
                "a: 1 # c\r\nparts:\r\n  -\r\n    ref: R\r\n    b: |\r\n      2\r\n\r\n# end",
                "parts:\n  - ref: R\n    b: 2",
                "{a: 1, parts: [{b: 2, ref: R,}]}",
                "{\n  \"a\": 1,\n  \"parts\": [\n    {\n      \"b\": 2,\n      \"ref\": \"R\"\n    }\n  ]\n}\n"
            })
    void anySeriesOfChangesReadsBackAsItWasMade(String start) {
        List<String> values =
                List.of("", "", "5", "0603", "-4", "no", "null", "a, b", "x: #y", "=1+1", "\"q\" \\", "*z", "é🛰");
        Random random = new Random(18);
        for (int run = 0; run < 25; run++) {
            String text = start;
            Map<String, String> expected = flat(text);
            for (int step = 0; step < 6; step++) {
                List<KeyChange> changes = new ArrayList<>();
                for (int i = random.nextInt(3); i >= 0; i--) {
                    KeyChange change = KeyChange.of(
                            random.nextBoolean() ? TOP : FIRST,
                            random.nextInt(3) == 0 ? "accepted" : "",
                            "abc".substring(i, i + 1),
                            values.get(random.nextInt(values.size())));
                    changes.add(change);
                    expected.put(change.at().size() + change.group() + change.key(), change.value());
                }
                expected.values().removeIf(String::isEmpty);
                text = new YamlText("p.yaml", text).with(changes);
                assertThat(flat(text)).as(text).isEqualTo(expected);
            }
        }
    }

    private static Map<String, String> flat(String text) {
        Node root = text.startsWith("{\n") ? Node.json("p", text) : Node.yaml("p", text);
        Map<String, String> flat = new HashMap<>();
        add(root, "0", flat);
        add(root.get("parts").items().get(0), "2", flat);
        return flat;
    }

    private static void add(Node map, String prefix, Map<String, String> flat) {
        map.fields().forEach((key, value) -> {
            if (value.isObject()) {
                add(value, prefix + key, flat);
            } else if (!value.isNull() && !value.isList()) {
                flat.put(prefix + key, value.text());
            }
        });
    }
}
