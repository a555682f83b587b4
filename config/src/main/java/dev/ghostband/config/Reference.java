package dev.ghostband.config;

import java.util.Locale;

/** Writes the catalogue out for people. */
public final class Reference {
    private Reference() {}

    /** For a terminal: the keys whose name, section or meaning contains {@code word}. */
    public static String text(Catalogue catalogue, String word) {
        StringBuilder out = new StringBuilder();
        for (Catalogue.Section section : catalogue.sections()) {
            for (Key<?> key : section.keys()) {
                String searched = key.name() + " " + section.title() + " " + key.meaning();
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

    /** One Markdown table per section. */
    public static String markdown(Catalogue catalogue) {
        StringBuilder out = new StringBuilder();
        for (Catalogue.Section section : catalogue.sections()) {
            out.append("\n## ").append(section.title());
            out.append("\n\n| Key | Value | Default | Change | Meaning |\n| --- | --- | --- | --- | --- |\n");
            for (Key<?> key : section.keys()) {
                String fallback = key.fallback() == null ? key.whenUnset() : "`" + key.fallback() + "`";
                String row = String.join(
                        " | ",
                        "`" + key.name() + "`",
                        key.type().description(),
                        fallback,
                        Types.spell(key.scope()),
                        key.meaning());
                out.append("| ").append(row).append(" |\n");
            }
        }
        return out.toString();
    }
}
