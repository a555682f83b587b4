package dev.ghostband.engine.format;

import dev.ghostband.physics.keys.Units;
import dev.ghostband.physics.step.Trait;
import java.util.Optional;
import java.util.Set;

/**
 * What the settings say where a particle file does not.
 *
 * @param style a LAMMPS data file's atom style
 * @param massDensity gives a sphere that has no mass one by its radius
 * @param massIsSet whether the user chose a mass or a density, so that no convention is needed
 * @param traits of the model
 */
public record ReadOptions(
        Optional<String> style, Optional<Double> massDensity, boolean massIsSet, Set<Trait> traits, Units units) {
    public static final ReadOptions NONE =
            new ReadOptions(Optional.empty(), Optional.empty(), false, Set.of(), Units.REDUCED);

    /** Whether a mass may be 0. */
    public boolean massless() {
        return traits.contains(Trait.MASSLESS);
    }

    /** The mass of a particle that was given none: the same as a generated one's. */
    public double massAt(double radius, double otherwise) {
        return massDensity.isPresent() && radius > 0
                ? massDensity.get() * 4 / 3 * Math.PI * radius * radius * radius
                : otherwise;
    }

    boolean allows(double mass) {
        return mass > 0 || (massless() && mass == 0);
    }

    /** What {@link #allows} asks of a mass, in words. */
    String massRule() {
        return massless() ? "0 or more" : "above 0";
    }
}
