package org.pifactor.workbench.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifactor.Predictors;
import org.pifactor.bom.columns.Vocabulary;

class StressSheetTest {
    private static Optional<StressSheet> read(String text) {
        return StressSheet.read(text, new Vocabulary(Predictors.of("217f-n2")::rulebook));
    }

    @Test
    void keepsOtherRowsCommentsSeparatorAndLineEnds() {
        StressSheet sheet =
                read("\uFEFF# from the bench\r\nRef;voltage;Why\r\nC1-C4; 3,3 ;\"rail\"\r\n\r\nC9;5;\r\nR1;1;\r\n")
                        .orElseThrow();
        sheet.set(List.of("c2", "C3"), "voltage", "12");
        sheet.set(List.of("C9"), "power", "1 mW");
        assertThat(sheet.text())
                .isEqualTo(String.join(
                        "\r\n",
                        "\uFEFF# from the bench",
                        "Ref;voltage;Why;power",
                        "\"C1, C4\";\" 3,3 \";rail;",
                        "",
                        "C9;5;;1 mW",
                        "R1;1;;",
                        "\"C2, C3\";12;rail;",
                        ""));
    }

    @Test
    void aRowThatIsLeftEmptyGoes() {
        StressSheet sheet = read("ref,voltage\nC1,5\nA/C1-C3,6\n").orElseThrow();
        sheet.set(List.of("C1"), "voltage", "");
        sheet.set(List.of("A/C2"), "voltage", "");
        assertThat(sheet.text()).isEqualTo("ref,voltage\n\"A/C1, A/C3\",6\n");
    }

    @Test
    void noCellCanRunAsAFormula() {
        StressSheet sheet = StressSheet.blank();
        sheet.set(List.of("U1"), "source", "=HYPERLINK(\"x\")");
        assertThat(sheet.text()).isEqualTo("ref,source\nU1,\"'=HYPERLINK(\"\"x\"\")\"\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ref,power (mW)\nR1,5\n",
                "ref,Operating Voltage\nR1,5\n",
                "ref,quantity,power,recognised\nR1,1,5,\n",
                "R1: {power: 5}\n",
                "ref,power\n\"R1,5\n"
            })
    void leavesAloneWhatIsNoPlainTable(String text) {
        assertThat(read(text)).isEmpty();
    }
}
