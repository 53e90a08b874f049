package org.pifactor.workbench.http;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import org.pifactor.design.InputException;
import org.pifactor.workbench.OpenProject;
import org.pifactor.workbench.model.Launch;

/** The workbench on a port of the loopback address. */
public final class WorkbenchServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final Gate gate = new Gate();
    private final Javalin server;

    /** Starts to listen. Port 0 picks a free one. */
    public WorkbenchServer(Launch launch, OpenProject project, int port) {
        CheckerApi checker = new CheckerApi(launch);
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.http.prefer405over404 = true;
            config.routes.before(gate::check);
            config.routes.get("/", request -> Assets.page(request, gate.token()));
            config.routes.get(Gate.ASSETS + "{token}/{name}", Assets::file);
            config.routes.post("/api/predict", checker::predict);
            config.routes.post("/api/check", checker::check);
            new PageApi(project).addTo(config.routes);
            config.routes.exception(Exception.class, Replies::fail);
            config.routes.exception(HttpResponseException.class, Replies::fail);
        });
        try {
            server.start(LOOPBACK, port);
        } catch (JavalinException e) {
            throw new InputException(
                    "port " + port + " is in use, or not yours to use; choose another, or 0 for any", e);
        }
    }

    /** With the token. */
    public String address() {
        return "http://" + LOOPBACK + ":" + server.port() + "/?token=" + gate.token();
    }

    @Override
    public void close() {
        server.stop();
    }
}
