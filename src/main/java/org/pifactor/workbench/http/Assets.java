package org.pifactor.workbench.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The page and its files, all from the jar. */
final class Assets {
    private static final String OWN = "/org/pifactor/workbench/";
    private static final String REPORT = "/org/pifactor/report/html/";
    private static final String GRID = "/META-INF/resources/webjars/tabulator-tables/6.3.1/dist/";

    private static final Map<String, String> SHARED = Map.ofEntries(
            Map.entry("audit.js", REPORT + "audit.js"),
            Map.entry("audit.css", REPORT + "audit.css"),
            Map.entry("tabulator.js", GRID + "js/tabulator_esm.min.js"),
            Map.entry("tabulator.css", GRID + "css/tabulator.min.css"));

    private Assets() {}

    static void page(Context request, String token) throws IOException {
        request.contentType("text/html; charset=utf-8")
                .result(new String(read(OWN + "index.html"), StandardCharsets.UTF_8)
                        .replace("$ASSETS", Gate.ASSETS + token)
                        .getBytes(StandardCharsets.UTF_8));
    }

    static void file(Context request) throws IOException {
        String name = request.pathParam("name");
        if (!name.matches("[a-z-]+\\.(js|css)")) {
            throw missing();
        }
        request.contentType((name.endsWith(".js") ? "text/javascript" : "text/css") + "; charset=utf-8")
                .result(read(SHARED.getOrDefault(name, OWN + name)));
    }

    private static byte[] read(String path) throws IOException {
        try (InputStream in = Assets.class.getResourceAsStream(path)) {
            if (in == null) {
                throw missing();
            }
            return in.readAllBytes();
        }
    }

    private static Refused missing() {
        return new Refused(HttpStatus.NOT_FOUND, "the page has no such file");
    }
}
