package dev.ghostband.engine.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides who is answered. */
record Gate(boolean onLoopback, Optional<String> token) {
    private static final Pattern LOOPBACK_NAME = Pattern.compile(
            "(localhost\\.?|127(\\.\\d{1,3}){3}|\\[(:|0:0:0:0:0:0:0):1])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

    Optional<Reply> refusal(HttpExchange request) {
        // Another name is a foreign page whose domain has been pointed at this machine.
        if (onLoopback && !LOOPBACK_NAME.matcher(header(request, "Host")).matches()) {
            return Optional.of(Reply.text(403, "this server answers only to localhost, 127.0.0.1 and [::1]"));
        }
        if (token.isPresent()
                && !MessageDigest.isEqual(
                        offered(header(request, "Authorization")).getBytes(UTF_8),
                        token.get().getBytes(UTF_8))) {
            request.getResponseHeaders().set("WWW-Authenticate", "Basic realm=\"Ghostband\"");
            return Optional.of(Reply.text(401, "give monitor.token as a bearer token, or as the password of any user"));
        }
        if (!List.of("GET", "HEAD").contains(request.getRequestMethod())) {
            request.getResponseHeaders().set("Allow", "GET, HEAD");
            return Optional.of(Reply.text(405, "only GET and HEAD are served"));
        }
        return Optional.empty();
    }

    private static String header(HttpExchange request, String name) {
        return Objects.requireNonNullElse(request.getRequestHeaders().getFirst(name), "");
    }

    private static String offered(String authorization) {
        String[] words = authorization.split(" +", 2);
        if (words.length == 2 && words[0].equalsIgnoreCase("Basic")) {
            try {
                return new String(Base64.getDecoder().decode(words[1]), UTF_8).replaceFirst("^[^:]*:", "");
            } catch (IllegalArgumentException notBase64) {
                return "";
            }
        }
        return words.length == 2 && words[0].equalsIgnoreCase("Bearer") ? words[1] : "";
    }
}
