package dev.ghostband.engine.format.xyz;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The {@code key=value} pairs on a frame's second line. In plain XYZ the line is free text, and has none that matter. */
public final class XyzComment {
    private static final String OPENING = "\"'{[";
    private static final String CLOSING = "\"'}]";

    private final String line;
    private final Map<String, String> values = new HashMap<>();
    private int at;

    public XyzComment(String line) {
        this.line = line;
        while (skipBlanks() < line.length()) {
            String key = token();
            if (skipBlanks() < line.length() && line.charAt(at) == '=') {
                at++;
                skipBlanks();
                values.put(key.toLowerCase(Locale.ROOT), token());
            }
        }
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** The value's items, whether written as {@code "1 2"}, {@code {1 2}}, {@code [[1, 2], [3, 4]]} or ASE's {@code "_JSON [1, 2]"}. */
    public Optional<List<String>> items(String key) {
        return get(key).map(value -> Pattern.compile("[\\s,\\[\\]]+")
                .splitAsStream(value.replaceFirst("^_JSON ", ""))
                .filter(item -> !item.isEmpty())
                .toList());
    }

    private int skipBlanks() {
        while (at < line.length() && line.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    private String token() {
        int quote = at < line.length() ? OPENING.indexOf(line.charAt(at)) : -1;
        if (quote < 0) {
            int start = at;
            while (at < line.length() && line.charAt(at) > ' ' && line.charAt(at) != '=') {
                at++;
            }
            return line.substring(start, at);
        }
        StringBuilder text = new StringBuilder();
        int depth = 1;
        while (++at < line.length()) {
            char c = line.charAt(at);
            depth += c == CLOSING.charAt(quote) ? -1 : c == OPENING.charAt(quote) ? 1 : 0;
            if (depth == 0) {
                at++;
                break;
            }
            text.append(c == '\\' && at + 1 < line.length() ? line.charAt(++at) : c);
        }
        return text.toString();
    }
}
