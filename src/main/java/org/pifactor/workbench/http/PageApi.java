package org.pifactor.workbench.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.pifactor.design.InputException;
import org.pifactor.report.Format;
import org.pifactor.text.Names;
import org.pifactor.workbench.OpenProject;
import org.pifactor.workbench.edit.CellEdit;
import org.pifactor.workbench.edit.NetEdit;
import org.pifactor.workbench.edit.PageEdit;
import org.pifactor.workbench.edit.ProjectEdit;
import org.pifactor.workbench.edit.SplitEdit;
import org.pifactor.workbench.model.Worked;
import org.pifactor.workbench.view.Details;

/** What the page calls, under {@code /work}. It is the page's alone, and may change with any release. */
final class PageApi {
    private final OpenProject project;

    PageApi(OpenProject project) {
        this.project = project;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/work/state", this::state);
        routes.get(
                "/work/types",
                request -> Replies.send(request, project.details().types()));
        routes.get(
                "/work/advice",
                request -> Replies.send(request, project.details().advice()));
        routes.get(
                "/work/rules",
                request -> Replies.send(request, project.details().rules()));
        routes.get("/work/report/{format}", this::report);
        // A line's id may be too long for an address.
        routes.post("/work/audit", request -> {
            String audit = project.details().audit(text(Replies.body(request), "line"));
            request.contentType(Replies.JSON).result(audit.getBytes(StandardCharsets.UTF_8));
        });
        routes.post(
                "/work/rule",
                request -> Replies.send(request, project.details().rule(text(Replies.body(request), "name"))));
        routes.post("/work/edit", request -> Replies.send(request, edit(Replies.body(request))));
    }

    private void state(Context request) {
        String since = Objects.toString(request.queryParam("since"), "");
        project.state(since.matches("\\d{1,18}") ? Long.parseLong(since) : -1)
                .ifPresentOrElse(state -> Replies.send(request, state), () -> request.status(HttpStatus.NO_CONTENT));
    }

    private Object edit(JsonNode body) {
        String action = text(body, "action");
        if (action.equals("start")) {
            Map<String, String> chosen = new HashMap<>();
            body.properties()
                    .forEach(
                            field -> chosen.put(field.getKey(), field.getValue().asText()));
            return project.start(chosen);
        }
        String version = text(body, "version");
        long since = body.path("since").asLong(-1);
        return switch (action) {
            case "undo", "redo" -> project.undo(version, since, action.equals("redo"));
            case "setting" -> project.setting(version, since, text(body, "name"), text(body, "value"));
            default -> project.edit(version, since, worked -> entered(action, body, worked));
        };
    }

    private static PageEdit entered(String action, JsonNode body, Worked worked) {
        return switch (action) {
            case "cells" ->
                new CellEdit(
                        worked,
                        body.path("cells")
                                .valueStream()
                                .map(cell -> new CellEdit.Typed(
                                        text(cell, "line"), text(cell, "input"), text(cell, "value")))
                                .toList());
            case "split" -> new SplitEdit(worked, text(body, "line"), text(body, "designators"));
            case "accept" ->
                ProjectEdit.acceptance(
                        worked,
                        body.path("keys").valueStream().map(JsonNode::asText).toList(),
                        text(body, "reason"));
            case "net" -> new NetEdit(worked, text(body, "assembly"), text(body, "name"), text(body, "value"));
            default -> throw new InputException("there is no action " + Names.quote(action));
        };
    }

    /** A missing value is never taken as an empty one, which would clear a cell. */
    private static String text(JsonNode holder, String key) {
        if (!holder.path(key).isTextual()) {
            throw new InputException("the request needs " + Names.quote(key) + " as a text");
        }
        return holder.path(key).asText();
    }

    private void report(Context request) throws IOException {
        Format format = Arrays.stream(Format.values())
                .filter(one -> one.toString().equals(request.pathParam("format")))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("there is no such report; use one of: " + Arrays.toString(Format.values())));
        Details details = project.currentDetails();
        request.contentType("application/octet-stream").header("Content-Disposition", "attachment");
        details.report(format, request.outputStream());
    }
}
