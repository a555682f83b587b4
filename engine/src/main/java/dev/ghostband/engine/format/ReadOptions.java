package dev.ghostband.engine.format;

import java.util.Optional;

/**
 * What the settings say where a particle file does not.
 *
 * @param style a LAMMPS data file's atom style
 * @param massDensity gives a sphere that has no mass one by its radius
 * @param massIsSet whether the user chose a mass or a density, so that no convention is needed
 * @param massless whether a mass may be 0
 */
public record ReadOptions(Optional<String> style, Optional<Double> massDensity, boolean massIsSet, boolean massless) {
    public static final ReadOptions NONE = new ReadOptions(Optional.empty(), Optional.empty(), false, false);

    /** The mass of a particle that was given none: the same as a generated one's. */
    public double massAt(double radius, double otherwise) {
        return massDensity.isPresent() && radius > 0
                ? massDensity.get() * 4 / 3 * Math.PI * radius * radius * radius
                : otherwise;
    }

    boolean allows(double mass) {
        return mass > 0 || (massless && mass == 0);
    }

    /** What {@link #allows} asks of a mass, in words. */
    String massRule() {
        return massless ? "0 or more" : "above 0";
    }
}
