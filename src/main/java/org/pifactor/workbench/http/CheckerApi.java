package org.pifactor.workbench.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.pifactor.Predictor;
import org.pifactor.analysis.Compliance;
import org.pifactor.analysis.SystemAnalysis;
import org.pifactor.bom.Project;
import org.pifactor.design.InputException;
import org.pifactor.design.Requirements;
import org.pifactor.report.ComplianceReport;
import org.pifactor.report.Format;
import org.pifactor.report.Report;
import org.pifactor.text.Flags;
import org.pifactor.text.Names;
import org.pifactor.workbench.model.Launch;
import org.pifactor.workbench.model.PredictorShelf;

/** {@code predict} and {@code check} for a posted system file, which is read by a reader that can open nothing. */
final class CheckerApi {
    /** What messages and the report call the body. JSON is told by its first character. */
    private static final Path BODY = Path.of("request.yaml");

    private static final String STRICT = "strict";
    private static final String ON_WARNING = "fail-on-warning";
    private static final String ON_UNASSESSED = "fail-on-unassessed";

    private final Launch launch;
    private final PredictorShelf shelf;

    CheckerApi(Launch launch) {
        this.launch = launch;
        shelf = new PredictorShelf(launch);
    }

    void predict(Context request) throws IOException {
        Project project = project(request, List.of(STRICT));
        Report report = with(
                project,
                predictor -> new Report(predictor, project.analysis(predictor).run()));
        Format.JSON.write(report, reply(request));
    }

    void check(Context request) throws IOException {
        Project project = project(request, List.of(STRICT, ON_WARNING, ON_UNASSESSED));
        Requirements required = project.requirements()
                .withFailOnWarning(flag(request, ON_WARNING))
                .withFailOnUnassessed(flag(request, ON_UNASSESSED));
        SystemAnalysis analysis = with(
                project,
                predictor -> project.analysis(predictor)
                        .options(project.options().withChecks(true))
                        .run());
        ComplianceReport.json(Compliance.of(analysis, required), reply(request));
    }

    private Project project(Context request, List<String> flags) throws IOException {
        String text = Gate.body(request);
        for (String name : request.queryParamMap().keySet()) {
            if (!flags.contains(name)) {
                throw new InputException(
                        "there is no parameter " + Names.quote(name) + "; use only: " + String.join(", ", flags));
            }
        }
        if (text.isBlank()) {
            throw new InputException("the body is empty; send a system file, as YAML or JSON");
        }
        return launch.project(BODY)
                .text(text)
                .sealed()
                .strict(flag(request, STRICT))
                .build();
    }

    private static boolean flag(Context request, String name) {
        String value = request.queryParam(name);
        if (value != null && !List.of("", "true", "false").contains(value)) {
            throw new InputException(name + " " + Names.quote(value) + " is neither true nor false; write one of them");
        }
        return value != null && !value.equals("false");
    }

    /** A program cannot see that older rules are in use, so it gets the fault and no figures. */
    private <T> T with(Project project, Function<Predictor, T> work) {
        return shelf.use(project.edition().orElse(""), project::predictor, (predictor, fault) -> {
            if (!fault.isEmpty()) {
                throw new Refused(HttpStatus.SERVICE_UNAVAILABLE, "a pack of the server has a fault: " + fault);
            }
            return work.apply(predictor);
        });
    }

    private static OutputStream reply(Context request) {
        return new Flags.CommandStream(request.contentType(Replies.JSON).outputStream());
    }
}
