package dev.ghostband.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Every key there is. Parsing, checks, the {@code keys} command and the reference page all come from it.
 *
 * @param dimensions the key that says how many numbers a vector has, if any key takes a vector
 * @param overlay a word, such as {@code stage}, with which {@code stage.NAME.KEY} gives any key another value in the overlay NAME
 */
public record Catalogue(List<Section> sections, Optional<Key<Long>> dimensions, Optional<String> overlay) {
    public Catalogue(List<Section> sections, Optional<Key<Long>> dimensions) {
        this(sections, dimensions, Optional.empty());
    }

    public Catalogue(List<Section> sections) {
        this(sections, Optional.empty());
    }

    /** Keys that the reference lists under one heading. */
    public record Section(String title, List<Key<?>> keys) {}

    public List<Key<?>> keys() {
        List<Key<?>> keys = new ArrayList<>();
        sections.forEach(section -> keys.addAll(section.keys()));
        return keys;
    }

    /** The key that a typed name spells, without an overlay's prefix. */
    public Optional<Key<?>> find(String typed) {
        return keys().stream().filter(key -> key.match(typed).isPresent()).findFirst();
    }

    /** If a typed key begins as an overlay's does: the overlay's name, and the rest of the key. */
    Optional<List<String>> splitOverlay(String typed) {
        String[] parts = typed.split("\\.", 3);
        return overlay.filter(word -> parts.length == 3 && parts[0].equalsIgnoreCase(word) && !parts[1].isEmpty())
                .map(word -> List.of(parts[1], parts[2]));
    }

    String prefixOf(String overlayName) {
        return overlay.orElseThrow() + "." + overlayName + ".";
    }

    /** The known key that takes the fewest edits to reach from {@code typed}, keeping the user's names. */
    String nearest(String typed) {
        String plain = nearestPlain(typed);
        return splitOverlay(typed)
                .map(parts -> prefixOf(parts.get(0)) + nearestPlain(parts.get(1)))
                .filter(overlaid -> typed.length() < 200 && editDistance(typed, overlaid) < editDistance(typed, plain))
                .orElse(plain);
    }

    private String nearestPlain(String typed) {
        String[] theirs = Key.parts(typed.length() > 200 ? typed.substring(0, 200) : typed);
        String wanted = String.join(".", theirs).toLowerCase(Locale.ROOT);
        String nearest = "";
        int least = Integer.MAX_VALUE;
        for (Key<?> key : keys()) {
            String[] ours = Key.parts(key.name());
            for (int k = 0; k < ours.length && ours.length == theirs.length; k++) {
                ours[k] = Key.isPlaceholder(ours[k]) ? theirs[k] : ours[k];
            }
            String candidate = String.join(".", ours);
            // A key typed without its prefix, such as "cutoff", is a near miss however long the prefix.
            int distance =
                    candidate.endsWith("." + wanted) ? 1 : editDistance(wanted, candidate.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest;
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
