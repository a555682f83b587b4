package dev.ghostband.regions.domain;

/** What a thread spends its time on. */
public enum Phase {
    MOVE,
    SEARCH,
    FORCES,
    EXCHANGE,
    WAITING,
    OUTPUT;

    @SuppressWarnings("EnumOrdinal") // Only ever an index into a clock's totals.
    public int index() {
        return ordinal();
    }
}
