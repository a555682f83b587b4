package dev.ghostband.engine.checkpoint;

import dev.ghostband.physics.step.SavedState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the header of format 1 as format 2 has it. Format 1 had one unnamed channel of attachments, and saved single numbers only. */
final class FormatOne {
    /** Only grains put anything into it. */
    static final List<String> CHANNELS = List.of("contact history");

    /** The sums of collisions were spread over counters that are numbered by their word. */
    private static final Pattern COLLISION_WORD = Pattern.compile("ledger\\.(\\d{1,6})");

    private static final Map<String, String> RENAMED =
            Map.of("ledger.collisions", "collisions.count", "ledger.last-row", "collisions.last-row");

    private FormatOne() {}

    static SavedState migrate(Map<String, Long> counters) {
        Map<String, long[]> words = new HashMap<>();
        counters.forEach((name, value) -> {
            Matcher numbered = COLLISION_WORD.matcher(name);
            if (numbered.matches()) {
                int place = Integer.parseInt(numbered.group(1));
                long[] sums = words.getOrDefault("collisions.sums", new long[0]);
                sums = Arrays.copyOf(sums, Math.max(sums.length, place + 1));
                sums[place] = value;
                words.put("collisions.sums", sums);
            } else {
                words.put(RENAMED.getOrDefault(name, name), new long[] {value});
            }
        });
        return new SavedState(words);
    }
}
