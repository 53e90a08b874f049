package org.pifactor.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openqa.selenium.Keys;
import org.pifactor.report.Chromium;

/** The workbench's timings, for docs/performance.md. The arguments are a scratch folder, then the command that runs pifactor. */
public final class WorkbenchBenchmark {
    /** From the key that ends an entry to the frame after the one that shows its answer. */
    private static final String TIME_EDITS = """
            window.times = [];
            let pressed;
            addEventListener("keydown", (event) => event.key === "Enter" && (pressed = performance.now()), true);
            new MutationObserver(() => requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - pressed))))
                .observe(document.getElementById("status"), {childList: true});
            """;

    /** The time of each frame, while the grid scrolls by so many pixels in each. */
    private static final String SCROLL = """
            const [step, done] = arguments, view = document.querySelector(".tabulator-tableholder"), frames = [];
            let last = performance.now();
            (function frame() {
              frames.push(performance.now() - last);
              last = performance.now();
              view.scrollTop = (step * frames.length) % (view.scrollHeight - view.clientHeight);
              if (frames.length < 100) requestAnimationFrame(frame); else done(frames.slice(1));
            })();
            """;

    private WorkbenchBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        List<String> pifactor = List.of(arguments).subList(1, arguments.length);
        Screenful page = new Screenful(Chromium.start());
        try {
            edits(page, pifactor, project(folder, 300), "300 lines", 60);
            edits(page, pifactor, project(folder, 10_000), "10,000 lines", 16);
        } finally {
            page.browser().quit();
        }
        posts(pifactor, project(folder, 1));
    }

    /** Each line has a part number of its own, so that each must be recognised and rated. */
    private static Path project(Path folder, int lines) throws IOException {
        StringBuilder list = new StringBuilder("Designator,Value,Description,MPN,Footprint\n");
        for (int i = 1; i <= lines; i++) {
            list.append(
                    switch (i % 4) {
                        case 0 -> "R%d,%dR,RES SMD 1%% 0.1W,RES-%d,0603\n".formatted(i, i, i);
                        case 1 -> "C%d,%dnF,CAP CER 50V X7R,CAP-%d,0603\n".formatted(i, i, i);
                        case 2 -> "D%d,,Schottky diode 40V 1A,DIO-%d,SOD-123\n".formatted(i, i);
                        default -> "U%d,,Operational amplifier,AMP-%d,SOIC-8\n".formatted(i, i);
                    });
        }
        Files.writeString(folder.resolve(lines + ".csv"), list);
        return Files.writeString(
                folder.resolve(lines + ".yaml"),
                "environment: GF\nambient_temp: 40\nderating: eee-inst-002\nparts: [{ref: A, bom: " + lines
                        + ".csv}]\n");
    }

    private static void edits(Screenful page, List<String> pifactor, Path project, String name, int count)
            throws IOException {
        long start = System.nanoTime();
        try (Served served = Served.process(pifactor, project)) {
            page.open(served, ".tabulator-row");
            System.out.printf(Locale.ROOT, "%s: the grid shows %.1f s after the command%n", name, since(start) / 1000);
            page.awaitText("#next", "% to ");
            for (int step : List.of(100, 2000)) {
                tell(
                        name + ", a frame that scrolls by " + step + " px",
                        page.browser().executeAsyncScript(SCROLL, step));
            }
            page.click("#add-column option[value=ambient_temp]");
            page.browser().executeScript(TIME_EDITS);
            for (int i = 1; i <= count; i++) {
                page.press("45." + i, Keys.ENTER);
                page.browser()
                        .executeAsyncScript(
                                "const [n, done] = arguments; (function wait() { times.length < n ? setTimeout(wait, 50) : done(); })()",
                                i);
                page.awaitText("#status", "Saved ambient_temp");
            }
            tell(
                    name + ", the first half of " + count + " edits",
                    page.browser().executeScript("return times.slice(0, times.length / 2)"));
            tell(name + ", the second half", page.browser().executeScript("return times.slice(times.length / 2)"));
            page.browser().get("data:,");
        }
    }

    private static void posts(List<String> pifactor, Path project) throws Exception {
        String radio = "examples/radio.yaml";
        List<Double> cold = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            long start = System.nanoTime();
            new ProcessBuilder(Stream.concat(pifactor.stream(), Stream.of("predict", radio, "--format", "json"))
                            .toList())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
            cold.add(since(start));
        }
        tell("the radio by a cold command", cold);
        List<Double> warm = new ArrayList<>();
        try (Served served = Served.process(pifactor, project)) {
            for (int i = 0; i < 25; i++) {
                String body = Files.readString(Path.of(radio));
                long start = System.nanoTime();
                assertThat(served.post("/api/predict", body).status()).isEqualTo(200);
                warm.add(since(start));
            }
        }
        tell("the radio by a POST, after the first 5", warm.subList(5, warm.size()));
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void tell(String what, Object millis) {
        double[] sorted = ((List<?>) millis)
                .stream()
                        .mapToDouble(one -> ((Number) one).doubleValue())
                        .sorted()
                        .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, worst %.0f ms%n",
                what,
                sorted[sorted.length / 2],
                sorted[sorted.length - 1]);
    }
}
