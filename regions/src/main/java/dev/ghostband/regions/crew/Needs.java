package dev.ghostband.regions.crew;

import dev.ghostband.regions.particle.Field;
import java.util.List;

/**
 * What a model asks of the regions.
 *
 * @param reach the distance beyond which ordinary particles do not interact; 0 if they never do
 * @param moving the fields that ghosts need anew at every step, beside their position
 * @param constant the fields that ghosts need once
 * @param blocks whether the model has a kernel for a {@link dev.ghostband.regions.search.BlockList}
 * @param oversizedReach 0, or the longest distance at which two particles touch if some radius is over half the reach
 * @param leastSkin above 0 for a model that cannot advance at all without a skin
 */
public record Needs(
        double reach,
        List<Field> moving,
        List<Field> constant,
        boolean blocks,
        double oversizedReach,
        double leastSkin) {
    public static final Needs NOTHING = ofPoints(0, List.of(), false);

    /** For particles that interact within one distance of their centres. */
    public static Needs ofPoints(double reach, List<Field> constant, boolean blocks) {
        return new Needs(reach, List.of(), constant, blocks, 0, 0);
    }
}
