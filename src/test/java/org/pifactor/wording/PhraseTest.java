package org.pifactor.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pifactor.design.InputException;

class PhraseTest {
    private static String found(String pattern, String written) {
        MatchResult match = new Phrase(pattern).find(PlainText.of(written));
        return match == null ? "" : match.group();
    }

    @Test
    void aPatternStartsWhereAWordDoes() {
        assertThat(found("RLR\\d\\d", "IRLR7843")).isEmpty();
        assertThat(found("sot-23", "Package_TO:SOT-23")).isEqualTo("SOT-23");
        assertThat(found("\\duF", "4.7uF")).isEmpty();
        assertThat(found("1uF", "CAP,1uF")).isEqualTo("1uF");
        assertThat(found("电容", "贴片电容")).isEqualTo("电容");
        assertThat(found("^led", "red led")).isEmpty();
        assertThat(found("(?<=red )led", "red led")).isEqualTo("led");
    }

    @Test
    void wordingHasOneSpelling() {
        assertThat(PlainText.of("10µF_４７Ω  Würth 电容1nF")).isEqualTo("10uF 47ohm Wurth 电容 1nF");
        assertThat(found("ACME_\\d+µ", "acme_12μ")).isEqualTo("acme 12u");
    }

    @Test
    void onlyBarsAtTheTopLevelSplitAPattern() {
        assertThat(PatternSyntax.alternatives("a(b|c)|[|]d|e\\|f")).containsExactly("a(b|c)", "[|]d", "e\\|f");
    }

    @Test
    void anOptionalLetterIsNotPartOfTheStart() {
        assertThat(PatternSyntax.start("^LEDs?")).isEqualTo("led");
        assertThat(PatternSyntax.start("LM3\\d")).isEqualTo("lm3");
        assertThat(PatternSyntax.start("A{0,2}B")).isEmpty();
    }

    @Test
    void onlyTextThatEveryMatchHoldsIsNeeded() {
        assertThat(PatternSyntax.needed("(?:SN|MC)?74HCT?\\d{2,3}")).containsExactly("74hc");
        assertThat(PatternSyntax.needed("[abcdef]+(?:longer)?x")).containsExactly("x");
        assertThat(PatternSyntax.needed("\\p{Alpha}\\x41")).isEmpty();
        assertThat(PatternSyntax.needed("\\d+µF")).containsExactly("uf");
        assertThat(PatternSyntax.needed("\\d+(?<unit>ohms?|kilo)x")).containsExactly("ohm", "kilo");
        assertThat(PatternSyntax.needed("(ohm|\\d)(?!kilo)")).isEmpty();
    }

    @Test
    void wordingThatAPatternMatchesHoldsItsNeededText() {
        Random random = new Random(217);
        int narrowed = 0;
        for (int round = 0; round < 2_000; round++) {
            String pattern = somePattern(random, 2);
            NeededText needed = new NeededText(pattern);
            Pattern compiled = Pattern.compile(pattern);
            for (int trial = 0; trial < 20; trial++) {
                String text = random.ints(random.nextInt(8), 0, 3)
                        .mapToObj(letter -> "ab1".substring(letter, letter + 1))
                        .collect(Collectors.joining());
                if (!needed.isIn(text, NeededText.lettersOf(text))) {
                    narrowed++;
                    assertThat(text).doesNotContainPattern(compiled);
                }
            }
        }
        assertThat(narrowed).isGreaterThan(5_000);
    }

    private static String somePattern(Random random, int depth) {
        List<String> atoms = List.of("a", "b", "ab", "1", "\\d", "[a|)]", ".", "\\x61");
        List<String> groups = List.of("(", "(?:", "(?=", "(?!", "(?>");
        List<String> counts = List.of("", "", "", "?", "*", "+", "{0,2}", "{2}", "+?");
        StringBuilder pattern = new StringBuilder();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            if (depth > 0 && random.nextInt(3) == 0) {
                pattern.append(groups.get(random.nextInt(groups.size()))).append(somePattern(random, depth - 1));
                pattern.append(random.nextBoolean() ? "|" + somePattern(random, depth - 1) : "");
                pattern.append(')');
            } else {
                pattern.append(atoms.get(random.nextInt(atoms.size())));
            }
            pattern.append(counts.get(random.nextInt(counts.size())));
        }
        return pattern.toString();
    }

    @Test
    void endlessBacktrackingIsStopped() {
        assertThatThrownBy(() -> found("(.*a){30}b", "a".repeat(60)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("takes too long");
    }

    @Test
    void aBadPatternIsNamed() {
        assertThatThrownBy(() -> found("a(b", "ab"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"a(b\" is not a regular expression");
    }
}
