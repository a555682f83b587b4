package dev.ghostband.engine.monitor;

import dev.ghostband.engine.picture.Picture;
import dev.ghostband.regions.grid.Grid;
import java.util.function.Supplier;

/**
 * The particles and the regions at one step.
 *
 * @param band the width of a ghost band
 */
public record View(Supplier<Picture> picture, Grid grid, double band) {}
