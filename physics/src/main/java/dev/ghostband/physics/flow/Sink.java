package dev.ghostband.physics.flow;

import dev.ghostband.regions.space.Shape;

/** Removes the free particles whose centres are in a shape, at every so many steps. */
public record Sink(String name, Shape shape, long every, boolean byType) {}
