package org.pifactor.drools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pifactor.text.BytesIn;
import org.pifactor.text.BytesOut;

/**
 * What Drools' parser found in a file. The build keeps that of each built-in file, so that a start parses none.
 *
 * @param stages the text of the {@code agenda-group} line
 */
public record DrlOutline(String stages, int stagesLine, List<Entry> rules) {
    /**
     * One rule. Offsets count characters from the start of the file.
     *
     * @param annotations the texts in each annotation's brackets, by its name
     * @param fact {@code Part} or {@code Equipment}
     * @param constraints those of the pattern, then any {@code eval}; like the action, without comments
     */
    public record Entry(
            String name,
            int line,
            int start,
            int patternStart,
            int end,
            Map<String, List<String>> annotations,
            String fact,
            List<String> constraints,
            String action) {
        /** Whether all its tests are direct calls on a part, which leaves Drools none to make. */
        public boolean isDirect() {
            return fact.equals("Part")
                    && constraints.stream()
                            .allMatch(constraint -> Conditions.of(constraint).isPresent());
        }
    }

    public void write(BytesOut out) {
        out.text(stages).number(stagesLine).number(rules.size());
        for (Entry rule : rules) {
            out.text(rule.name).number(rule.line).number(rule.start).number(rule.patternStart);
            out.number(rule.end).number(rule.annotations.size());
            rule.annotations.forEach((name, texts) -> out.text(name).texts(texts));
            out.text(rule.fact).texts(rule.constraints).text(rule.action);
        }
    }

    public static DrlOutline read(BytesIn in) {
        String stages = in.text();
        int stagesLine = in.number();
        List<Entry> rules = new ArrayList<>();
        for (int left = in.number(); left > 0; left--) {
            rules.add(new Entry(
                    in.text(),
                    in.number(),
                    in.number(),
                    in.number(),
                    in.number(),
                    annotations(in),
                    in.text(),
                    in.texts(),
                    in.text()));
        }
        return new DrlOutline(stages, stagesLine, rules);
    }

    private static Map<String, List<String>> annotations(BytesIn in) {
        Map<String, List<String>> annotations = new TreeMap<>();
        for (int left = in.number(); left > 0; left--) {
            annotations.put(in.text(), in.texts());
        }
        return annotations;
    }
}
