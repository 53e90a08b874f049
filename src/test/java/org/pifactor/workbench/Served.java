package org.pifactor.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifactor.Predictor;
import org.pifactor.cli.Cli;
import org.pifactor.pack.Lazy;
import org.pifactor.workbench.http.WorkbenchServer;
import org.pifactor.workbench.model.Launch;

/** A workbench on a free port of the loopback address, and a tab that talks to it as the page does. */
final class Served implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Lazy<Predictor> PLAIN =
            new Lazy<>(() -> Predictor.builder().build());

    record Answer(int status, String text) {
        JsonNode json() {
            try {
                return JSON.readTree(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        String error() {
            return json().path("error").asText();
        }
    }

    final String address;
    private final Runnable stop;
    private String version = "";

    Served(String address, Runnable stop) {
        this.address = address;
        this.stop = stop;
    }

    /** Every project gets the same predictor, of the default edition, which saves a second for each test. */
    static Served plain(Path file) {
        return of(file, new Launch(List.of(), List.of(), List.of(), builder -> PLAIN.get()));
    }

    static Served withPacks(Path file, String... packs) {
        return of(file, new Launch(List.of(packs), List.of(), List.of(), Predictor.Builder::build));
    }

    private static Served of(Path file, Launch launch) {
        WorkbenchServer server = new WorkbenchServer(
                launch,
                Starter.isProject(file)
                        ? new OpenProject(launch, file)
                        : new OpenProject(launch, new Starter(file, Map.of())),
                0);
        return new Served(server.address(), server::close);
    }

    /** In a process of its own, which closing kills outright. */
    static Served process(List<String> pifactor, Path file) throws IOException {
        Process process = new ProcessBuilder(
                        Stream.concat(pifactor.stream(), Stream.of("serve", file.toString(), "--port", "0"))
                                .toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String address = process.inputReader(StandardCharsets.UTF_8).readLine();
        return new Served(address, () -> process.destroyForcibly().onExit().join());
    }

    Served secondTab() {
        return new Served(address, () -> {});
    }

    String token() {
        return address.substring(address.indexOf('=') + 1);
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address).resolve(path));
    }

    HttpRequest.Builder signed(String path) {
        return request(path).header("Authorization", "Bearer " + token());
    }

    static HttpResponse<String> response(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    static Answer send(HttpRequest.Builder request) {
        HttpResponse<String> response = response(request);
        return new Answer(response.statusCode(), response.body());
    }

    Answer post(String path, String body) {
        return send(signed(path).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    JsonNode state() {
        JsonNode state = send(signed("/work/state")).json();
        version = state.path("version").asText();
        return state;
    }

    double total() {
        return state().at("/head/total").asDouble();
    }

    JsonNode row(String id) {
        return state().path("rows")
                .valueStream()
                .filter(row -> row.path("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** On what this tab last saw. */
    Answer edit(String action, Map<String, ?> fields) {
        if (version.isEmpty()) {
            state();
        }
        ObjectNode body = JSON.valueToTree(fields);
        Answer answer = post(
                "/work/edit", body.put("action", action).put("version", version).toString());
        version = answer.json().path("version").asText(version);
        return answer;
    }

    /** Each three texts are a line, an input and a value. */
    Answer enter(String... cells) {
        return edit(
                "cells",
                Map.of(
                        "cells",
                        IntStream.range(0, cells.length / 3)
                                .mapToObj(i -> Map.of(
                                        "line", cells[3 * i], "input", cells[3 * i + 1], "value", cells[3 * i + 2]))
                                .toList()));
    }

    Answer set(String name, String value) {
        return edit("setting", Map.of("name", name, "value", value));
    }

    static double commandLineTotal(Path project) {
        return Cli.run("predict", project, "--format", "json")
                .json()
                .get("failure_rate")
                .asDouble();
    }

    @Override
    public void close() {
        stop.run();
    }
}
