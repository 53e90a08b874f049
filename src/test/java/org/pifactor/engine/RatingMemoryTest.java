package org.pifactor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pifactor.Predictor;
import org.pifactor.Predictors;
import org.pifactor.design.Item;
import org.pifactor.design.Options;
import org.pifactor.report.Format;
import org.pifactor.report.Report;

class RatingMemoryTest {
    private static final Predictor REMEMBERING = Predictor.notice2();

    static {
        REMEMBERING.engine().remember();
    }

    private static Object oneOf(Random random, Object... values) {
        return values[random.nextInt(values.length)];
    }

    /** Few choices, so that most parts were met before, in other surroundings. */
    private static Item design(Random random) {
        Item.Builder board = Item.assembly((String) oneOf(random, "A1", "A2"))
                .with("ambient_rise", oneOf(random, 5, 20))
                .set((String) oneOf(random, "resistor.power_stress", "resistor.voltage"), oneOf(random, 0.2, 0.4))
                .add(Item.part("R1", "resistor").with("rated_power", oneOf(random, 0.1, 1)))
                .add(Item.part("C1").with("description", oneOf(random, "CAP CER 1UF 16V X7R", "CAP TANT 10UF 10V")))
                .add(Item.part("U1", "linear-ic").with("fit", 3).with("source", "a test"))
                .add(Item.part("Y1", "crystal").quantity(random.nextInt(2)));
        return Item.system("design")
                .with("environment", oneOf(random, "GB", "GM"))
                .set("linear-ic.reference_temp", 55)
                .set("linear-ic.activation_energy", 0.7)
                .add(board)
                .build();
    }

    private static String report(Predictor predictor, Item design, Options options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Format.JSON.write(new Report(predictor, predictor.predict(design, options)), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theWholeReportIsTheSameWithAndWithoutIt() throws IOException {
        Random random = new Random(18);
        for (int i = 0; i < 60; i++) {
            Item design = design(random);
            Options options = (Options) oneOf(
                    random,
                    Options.STRESS,
                    Options.STRESS.withChecks(true),
                    Options.COUNT,
                    Options.STRESS.withStrict(true));
            String plain = report(Predictors.of("217f-n2"), design, options);
            assertThat(report(REMEMBERING, design, options)).isEqualTo(plain);
            assertThat(report(REMEMBERING, design, options)).isEqualTo(plain);
        }
    }

    @Test
    void anUnchangedPartIsNotRatedAgain() {
        assertThat(REMEMBERING.predict(design(new Random(1))).part("R1").factors())
                .isSameAs(REMEMBERING.predict(design(new Random(1))).part("R1").factors());
    }
}
