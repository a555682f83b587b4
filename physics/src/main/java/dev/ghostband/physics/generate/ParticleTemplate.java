package dev.ghostband.physics.generate;

import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * What new particles are like.
 *
 * @param mass the mass of each, or per volume of a sphere if {@code massIsDensity}
 * @param types each type's index, with its share; the shares add up to 1
 * @param defaults a value for every field that the template does not set
 */
public record ParticleTemplate(
        double leastRadius,
        double greatestRadius,
        double mass,
        boolean massIsDensity,
        SortedMap<Integer, Double> types,
        Vector3 velocity,
        List<Double> defaults) {

    /** The radius at this fraction of the way through the range. */
    public double radius(double fraction) {
        return leastRadius + fraction * (greatestRadius - leastRadius);
    }

    public double massAt(double radius) {
        return massIsDensity ? mass * 4 / 3 * Math.PI * radius * radius * radius : mass;
    }

    /** By Simpson's rule, which is exact for a cube. */
    public double meanMass() {
        return (massAt(leastRadius) + 4 * massAt(radius(0.5)) + massAt(greatestRadius)) / 6;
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
        values[Field.MASS.index()] = massAt(radius);
        return into.add(id, values);
    }

    /** The type at this fraction of the way through the shares. */
    public int type(double fraction) {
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
