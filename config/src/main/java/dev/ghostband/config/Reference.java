package dev.ghostband.config;

import java.util.Locale;

/** Writes the catalogue out for a terminal. */
public final class Reference {
    private Reference() {}

    /** The keys whose name, section, values or meaning contains {@code word}. */
    public static String text(Catalogue catalogue, String word) {
        StringBuilder out = new StringBuilder();
        for (Catalogue.Section section : catalogue.sections()) {
            for (Key<?> key : section.keys()) {
                String searched =
                        String.join(" ", key.name(), section.title(), key.type().description(), key.meaning());
                if (searched.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT))) {
                    out.append("%s  (%s; default: %s)%n    %s%n"
                            .formatted(
                                    key.name(),
                                    key.type().description(),
                                    key.whenUnset(),
                                    key.meaning().replace("`", "")));
                }
            }
        }
        return out.toString();
    }
}
