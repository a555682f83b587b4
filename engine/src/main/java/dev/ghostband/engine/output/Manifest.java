package dev.ghostband.engine.output;

import dev.ghostband.engine.disk.Fingerprint;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that Ghostband has written in a folder, as the lines of its {@link LockFile}. A line is a name, and for a file that is
 * written once also its length and checksum. A later line with a minus before the name takes it off the list.
 */
final class Manifest {
    private static final String STRUCK_OFF = "-";
    private static final Pattern FINGERPRINTED = Pattern.compile("(\\S+) (\\d{1,18}) (\\p{XDigit}{8})");

    private final NavigableMap<String, Optional<Fingerprint>> files = new TreeMap<>();

    static String listing(String name, Optional<Fingerprint> content) {
        return name
                + content.map(known ->
                                " " + known.length() + " " + HexFormat.of().toHexDigits((int) known.checksum()))
                        .orElse("");
    }

    static String strikingOff(String name) {
        return STRUCK_OFF + name;
    }

    void apply(String line) {
        Matcher whole = FINGERPRINTED.matcher(line);
        if (line.startsWith(STRUCK_OFF)) {
            files.remove(line.substring(STRUCK_OFF.length()));
        } else if (whole.matches()) {
            files.put(
                    whole.group(1),
                    Optional.of(new Fingerprint(Long.parseLong(whole.group(2)), Long.parseLong(whole.group(3), 16))));
        } else {
            files.put(line, Optional.empty());
        }
    }

    List<String> names() {
        return List.copyOf(files.keySet());
    }

    boolean lists(String name) {
        return files.containsKey(name);
    }

    Optional<Fingerprint> fingerprint(String name) {
        return files.getOrDefault(name, Optional.empty());
    }

    List<String> lines() {
        return files.keySet().stream()
                .map(name -> listing(name, fingerprint(name)))
                .toList();
    }
}
