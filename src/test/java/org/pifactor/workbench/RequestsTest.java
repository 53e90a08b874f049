package org.pifactor.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifactor.cli.Cli;
import org.pifactor.cli.Workspace;

/** The API for checkers, and every refusal, on a server of the test's own. */
class RequestsTest {
    private static final String FUSES = "environment: GF\nparts: [{ref: F1, type: fuse, quantity: 3}]\n";

    @TempDir
    static Path folder;

    private static Workspace files;
    private static Served server;

    @BeforeAll
    static void start() {
        files = new Workspace(folder);
        server = Served.plain(files.project(""));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Served.Answer post(HttpRequest.Builder request) {
        return Served.send(request.POST(HttpRequest.BodyPublishers.ofString(FUSES)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"predict", "check"})
    void theReplyIsTheCommandsJson(String command) throws IOException {
        String radio = Files.readString(Path.of("examples/radio.yaml")) + "min_mtbf: 1e9\nhours: 5y\n";
        Path file = files.file("request.yaml", radio);
        Served.Answer answer = server.post("/api/" + command, radio);
        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.text())
                .isEqualTo(Cli.run(command, file, "--format", "json").out().replace(file.toString(), "request.yaml"));
    }

    @Test
    void takesJsonAndTheCommandsSwitches() {
        String crystal =
                "{\"environment\": \"GF\", \"parts\": [{\"ref\": \"Y1\", \"type\": \"crystal\", \"frequency\": 16e6}]}";
        assertThat(server.post("/api/predict", crystal)
                        .json()
                        .get("failure_rate")
                        .asDouble())
                .isCloseTo(Workspace.CRYSTAL, within(1e-12));
        assertThat(server.post("/api/predict?strict", crystal)
                        .json()
                        .get("complete")
                        .asBoolean())
                .isFalse();
        assertThat(server.post("/api/check", crystal).json().get("passed").asBoolean())
                .isTrue();
        assertThat(server.post("/api/check?fail-on-warning=true", crystal)
                        .json()
                        .get("passed")
                        .asBoolean())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/?token=0",
                "/assets/0/main.js",
                "/work/state",
                "/work/report/json",
                "/api/predict",
                "/other"
            })
    void everyRequestNeedsTheToken(String path) {
        assertThat(Served.send(server.request(path)).status()).isEqualTo(401);
        Served.Answer wrong = post(server.request(path).header("Authorization", "Bearer " + server.token() + "0"));
        assertThat(wrong.status()).isEqualTo(401);
        assertThat(wrong.error()).startsWith("the token is wrong");
    }

    @Test
    void thePageHasAStrictPolicyAndSetsNoCookie() {
        HttpResponse<String> page = Served.response(server.request(server.address));
        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'; script-src 'self'; style-src 'self';")
                .doesNotContain("unsafe");
        assertThat(page.headers().firstValue("Set-Cookie")).isEmpty();
        String assets = "/assets/" + server.token() + "/";
        assertThat(Served.send(server.request(assets + "main.js")).status()).isEqualTo(200);
        assertThat(Served.send(server.request(assets + "OpenProject.class")).status())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "https://example.invalid", "http://127.0.0.1:1", "http://127.0.0.1"})
    void aForeignOriginIsRefused(String origin) {
        Served.Answer answer = post(server.signed("/api/predict").header("Origin", origin));
        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.error()).contains("Origin");
    }

    @ParameterizedTest
    @CsvSource({
        "example.invalid:PORT, 403",
        "127.0.0.1.example.invalid:PORT, 403",
        "127.0.0.1:1, 403",
        "localhost:PORT, 200"
    })
    void aForeignHostIsRefused(String host, int status) throws IOException {
        int port = URI.create(server.address).getPort();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream()
                    .write(("GET /?token=" + server.token() + " HTTP/1.1\r\nHost: " + host.replace("PORT", "" + port)
                                    + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @Test
    void aBodyOverTheLimitIsRefusedWhetherOrNotItsLengthIsStated() {
        byte[] large = new byte[(8 << 20) + 1];
        for (HttpRequest.BodyPublisher body : List.of(
                HttpRequest.BodyPublishers.ofByteArray(large),
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))) {
            Served.Answer answer = Served.send(server.signed("/api/predict").POST(body));
            assertThat(answer.status()).isEqualTo(413);
            assertThat(answer.error()).contains("limit of 8 MB");
        }
    }

    /** The answer is the same whether or not the file is there. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "stresses: FILE",
                "Library: [FILE]",
                "mission: FILE",
                "waivers: FILE",
                "netlist: FILE",
                "packs: [FILE]",
                "derating: FILE",
                "packs: modern-parts",
                "parts: [{ref: A, bom: FILE}]",
                "parts: [{ref: A, parts: [{ref: B, netlist: FILE, parts: [{ref: F1, type: fuse}]}]}]",
                "parts: [{ref: A, library: FILE, parts: [{ref: F1, type: fuse}]}]"
            })
    void aBodyCanNameNoFileOrPack(String keys) {
        for (Object file :
                List.of(files.path("boards/stresses.csv"), "examples/board.csv", files.pack("acme"), "none")) {
            String body =
                    (keys.startsWith("parts") ? "environment: GF\n" : FUSES) + keys.replace("FILE", file.toString());
            for (String command : List.of("predict", "check")) {
                Served.Answer answer = server.post("/api/" + command, body);
                assertThat(answer.status()).as(body).isEqualTo(403);
                assertThat(answer.error()).contains("request.yaml, line ", "names a file or a pack");
            }
        }
    }

    @Test
    void neitherAParameterNorAControlCanNameOne() {
        assertThat(server.post("/api/predict?pack=acme", FUSES).error()).contains("no parameter \"pack\"");
        assertThat(server.set("derating", files.pack("acme").toString()).error())
                .contains("is not offered");
        assertThat(server.set("library", "parts.csv").error()).contains("has no control here");
        assertThat(server.enter("MAIN/Y1", "bom", "boards/psu.csv").error()).contains("has no input \"bom\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /api/predict | ''                       | the body is empty
            /api/predict | '{"parts": ['            | not valid
            /api/check   | 'parts: [{type: fuse}]'  | no environment
            /work/edit   | '['                      | not valid JSON
            /work/edit   | '{"action": "cells"}'    | needs "version"
            """)
    void aBadBodyGetsAMessage(String path, String body, String message) {
        Served.Answer answer = server.post(path, body);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.error()).contains(message);
    }

    @Test
    void theCommandRefusesWhatWouldHideAnEditAndAPortInUse() {
        Path project = files.path("project.yaml");
        assertThat(Cli.run("serve", project, "--env", "GB").err()).contains("set them on the page");
        assertThat(Cli.run("serve", project, "--pack", "modern").err())
                .contains("neither a built-in pack nor a folder");
        assertThat(Cli.run(
                                "serve",
                                project,
                                "--port",
                                URI.create(server.address).getPort())
                        .err())
                .contains("is in use");
    }
}
