package dev.ghostband.engine.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Map;

/** The answer to a request. */
public record Reply(int status, String contentType, ByteBuffer body) {
    public static final String BINARY = "application/octet-stream";

    public static Reply text(int status, String text) {
        return new Reply(status, "text/plain; charset=utf-8", UTF_8.encode(text + "\n"));
    }

    public static Reply of(String contentType, byte[] body) {
        return new Reply(200, contentType, ByteBuffer.wrap(body));
    }

    public static Reply json(Map<String, ?> object) {
        return of("application/json", Json.of(object));
    }

    /** There is nothing to show, or nothing new. */
    public static Reply nothing() {
        return new Reply(204, "text/plain", ByteBuffer.allocate(0));
    }
}
