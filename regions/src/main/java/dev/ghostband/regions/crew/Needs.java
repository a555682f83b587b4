package dev.ghostband.regions.crew;

import dev.ghostband.regions.particle.Field;
import java.util.List;

/**
 * What a model asks of the regions.
 *
 * @param reach the distance beyond which particles do not interact; 0 if they never do
 * @param moving the fields that ghosts need anew at every step, beside their position
 * @param constant the fields that ghosts need once
 * @param blocks whether the model has a kernel for a {@link dev.ghostband.regions.search.BlockList}
 */
public record Needs(double reach, List<Field> moving, List<Field> constant, boolean blocks) {
    public static final Needs NOTHING = new Needs(0, List.of(), List.of(), false);
}
