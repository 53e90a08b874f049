package org.pifactor.workbench.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pifactor.design.InputException;
import org.pifactor.workbench.edit.CellFaults;
import org.pifactor.workbench.store.Conflict;

/** JSON in and out, and the status for each kind of failure. */
final class Replies {
    static final String JSON = "application/json";

    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Replies() {}

    static JsonNode body(Context request) throws IOException {
        try {
            return MAPPER.readTree(Gate.body(request));
        } catch (JsonProcessingException e) {
            throw new InputException("the body is not valid JSON: " + e.getOriginalMessage(), e);
        }
    }

    static void send(Context request, Object value) {
        try {
            request.contentType(JSON).result(MAPPER.writeValueAsBytes(value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void fail(Exception e, Context request) {
        Map<String, Object> reply = new LinkedHashMap<>(Map.of("error", String.valueOf(e.getMessage())));
        if (e instanceof Refused refused) {
            request.status(refused.status);
        } else if (e instanceof Conflict) {
            request.status(HttpStatus.CONFLICT);
        } else if (e instanceof CellFaults faults) {
            request.status(HttpStatus.BAD_REQUEST);
            reply.put("cells", faults.cells());
        } else if (e instanceof InputException) {
            request.status(
                    e.getCause() instanceof AccessDeniedException ? HttpStatus.FORBIDDEN : HttpStatus.BAD_REQUEST);
        } else if (e instanceof HttpResponseException unrouted) {
            request.status(unrouted.getStatus());
            reply.put("error", "nothing is served there; use POST /api/predict or POST /api/check");
        } else {
            StackTraceElement[] trace = e.getStackTrace();
            request.status(HttpStatus.INTERNAL_SERVER_ERROR);
            reply.put(
                    "error",
                    "a fault in pifactor itself; please report it with the input: " + e
                            + (trace.length == 0 ? "" : " in " + trace[0]));
        }
        send(request, reply);
    }
}
