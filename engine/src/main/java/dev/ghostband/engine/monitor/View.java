package dev.ghostband.engine.monitor;

import dev.ghostband.engine.picture.Picture;
import dev.ghostband.regions.grid.Grid;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The particles and the regions at one step.
 *
 * @param band the width of a ghost band
 */
public record View(Supplier<Picture> picture, Optional<float[]> chains, Grid grid, double band) {}
