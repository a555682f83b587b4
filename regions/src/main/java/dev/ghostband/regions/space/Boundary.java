package dev.ghostband.regions.space;

/** What the two faces across one axis do. */
public enum Boundary {
    PERIODIC,
    WALL,
    OPEN
}
