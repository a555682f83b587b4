package dev.ghostband.templates;

import java.util.Optional;

/** An element of an array, as Java source. A vector kernel reads and writes those from it on. */
record Element(String array, String index) {
    /** Empty unless the source is like {@code x[row]}. */
    static Optional<Element> of(String source) {
        int bracket = source.indexOf('[');
        return bracket < 0
                ? Optional.empty()
                : Optional.of(
                        new Element(source.substring(0, bracket), source.substring(bracket + 1, source.length() - 1)));
    }

    Element shifted(String by) {
        return new Element(array, "(" + index + ") + " + by);
    }
}
