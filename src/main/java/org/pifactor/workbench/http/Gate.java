package org.pifactor.workbench.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import org.pifactor.design.InputException;
import org.pifactor.text.Names;

/**
 * Lets in only the user's own requests. There is no cookie, as a browser would send one to every other port of this
 * host too: the page has the token in its query, its files have it in their path, and all else in a header.
 */
final class Gate {
    static final String ASSETS = "/assets/";
    static final int MOST_MEGABYTES = 8;

    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
            + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final String token;

    Gate() {
        byte[] bytes = new byte[24];
        new SecureRandom().nextBytes(bytes);
        token = HexFormat.of().formatHex(bytes);
    }

    String token() {
        return token;
    }

    void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cross-Origin-Opener-Policy", "same-origin")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        int port = request.req().getLocalPort();
        String suffix = port == 80 ? "" : ":" + port;
        String host = Objects.toString(request.header("Host"), "").toLowerCase(Locale.ROOT);
        if (!host.equals("127.0.0.1" + suffix) && !host.equals("localhost" + suffix)) {
            throw new Refused(
                    HttpStatus.FORBIDDEN,
                    "the Host " + Names.quote(host) + " is not this server; use 127.0.0.1" + suffix);
        }
        for (String origin : Collections.list(request.req().getHeaders("Origin"))) {
            if (!origin.equalsIgnoreCase("http://" + host)) {
                throw new Refused(
                        HttpStatus.FORBIDDEN,
                        "the Origin " + Names.quote(origin)
                                + " is not the workbench's page; no other page may call it");
            }
        }
        String given = givenToken(request);
        if (!MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))) {
            request.header("WWW-Authenticate", "Bearer");
            throw new Refused(
                    HttpStatus.UNAUTHORIZED,
                    "the token is " + (given.isEmpty() ? "missing" : "wrong") + "; open the address that `pifactor"
                            + " serve` printed when it last started, or send its token as `Authorization: Bearer TOKEN`");
        }
    }

    private static String givenToken(Context request) {
        String header = Objects.toString(request.header("Authorization"), "");
        if (header.regionMatches(true, 0, "Bearer ", 0, "Bearer ".length())) {
            return header.substring("Bearer ".length()).strip();
        }
        if (request.path().startsWith(ASSETS)) {
            return request.path().substring(ASSETS.length()).replaceFirst("(?s)/.*", "");
        }
        return request.path().equals("/") ? Objects.toString(request.queryParam("token"), "") : "";
    }

    /** Counts what arrives, as a length need not be stated. */
    static String body(Context request) throws IOException {
        int most = MOST_MEGABYTES << 20;
        InputStream in = request.req().getInputStream();
        byte[] bytes = in.readNBytes(most + 1);
        if (bytes.length > most) {
            // Many clients read no answer until they have sent it all.
            in.skip(8L * most);
            throw new Refused(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "the body is over the limit of " + MOST_MEGABYTES + " MB; send less, or use the command line");
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new InputException("the body is not UTF-8 text; send it as that", e);
        }
    }
}
