package dev.ghostband.physics.generate;

import static java.util.Objects.requireNonNull;

import dev.ghostband.physics.clump.Clumps;
import dev.ghostband.regions.math.CounterRandom;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.Columns;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * What new particles are like.
 * @param masses by the index of each type: the mass of each particle, or per volume of the ball round it if {@code massIsDensity}
 * @param types each type's index, with its share; the shares add up to 1
 * @param defaults a value for every field that the template does not set
 */
public record ParticleTemplate(
        Sizes sizes,
        Map<Integer, Double> masses,
        boolean massIsDensity,
        SortedMap<Integer, Double> types,
        Clumps clumps,
        Vector3 velocity,
        List<Double> defaults) {

    public double leastRadius() {
        return sizes.least();
    }

    public double greatestRadius() {
        return sizes.greatest();
    }

    /** Of the particle with this number. */
    public double radius(CounterRandom random, long number) {
        return sizes.radius(random, number);
    }

    /** Of the lightest type. */
    public double massAt(double radius) {
        return massOf(Collections.min(masses.values()), radius);
    }

    private double massOf(double mass, double radius) {
        return massIsDensity ? mass * 4 / 3 * Math.PI * radius * radius * radius : mass;
    }

    public double meanMass() {
        return types.entrySet().stream()
                .map(type -> type.getValue()
                        * sizes.mean(radius -> massOf(requireNonNull(masses.get(type.getKey())), radius)))
                .reduce(0.0, Double::sum);
    }

    /** Less than {@link #meanVolume} where there are clumps. */
    public double meanSolidVolume(int dimensions) {
        return clumps.isEmpty()
                ? meanVolume(dimensions)
                : meanVolume(dimensions)
                        * types.entrySet().stream()
                                .map(type -> type.getValue()
                                        * clumps.of(type.getKey()).solidShare())
                                .reduce(0.0, Double::sum);
    }

    /** Of the ball round a particle. */
    public double meanVolume(int dimensions) {
        return sizes.mean(radius -> Columns.ballVolume(dimensions, radius));
    }

    /** Gives a particle the type at this fraction of the way through the shares, and that type's mass if the types differ in it. */
    public void setType(Particles particles, int row, double fraction) {
        int type = type(fraction);
        particles.set(Field.TYPE, row, type);
        if (!masses.getOrDefault(type, 0.0).equals(masses.get(types.firstKey()))) {
            particles.set(Field.MASS, row, massOf(requireNonNull(masses.get(type)), particles.get(Field.RADIUS, row)));
        }
    }

    /** Appends a particle, and returns its row. */
    public int add(Particles into, long id, Vector3 position, double radius) {
        double[] values = new double[defaults.size()];
        Arrays.setAll(values, defaults::get);
        for (int axis = 0; axis < 3; axis++) {
            values[Field.POSITION.get(axis).index()] = position.get(axis);
            values[Field.VELOCITY.get(axis).index()] = velocity.get(axis);
        }
        values[Field.TYPE.index()] = types.firstKey();
        values[Field.RADIUS.index()] = radius;
        values[Field.MASS.index()] = massOf(requireNonNull(masses.get(types.firstKey())), radius);
        return into.add(id, values);
    }

    private int type(double fraction) {
        double reached = 0;
        for (Map.Entry<Integer, Double> type : types.entrySet()) {
            reached += type.getValue();
            if (fraction < reached) {
                return type.getKey();
            }
        }
        return types.lastKey();
    }
}
