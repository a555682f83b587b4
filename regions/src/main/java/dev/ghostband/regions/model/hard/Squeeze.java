package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.particle.Particles;
import java.util.stream.IntStream;

/**
 * Frees inelastic spheres that wedge into a row which exactly spans the box.
 *
 * <p>As weight straightens such a row, its gaps close with the square of its zigzag. Elastic spheres would speed up and
 * throw the wedge back. Inelastic ones stay at the rest speed, so they collide ever more often and time stops. A sphere
 * whose flights stay far shorter than those in any heap therefore shrinks, once, and the row fits.
 *
 * <p>The test is a cumulative sum over the sphere's own flights, so every region that sees them decides alike.
 */
public final class Squeeze {
    /** The statistic that counts the spheres that have shrunk. */
    public static final String SHRUNK_SPHERES = "shrunk-spheres";

    /** What is left of the radius. The room gained is about that of a hop at the default rest speed. */
    static final double SHRUNK = 1 - 0x1p-20;

    /** In radii. */
    private static final double SHORT_FLIGHT = 2e-8;

    /** More short flights than chance or a blow through a cluster brings. */
    private static final double LIMIT = 20_000;

    private Squeeze() {}

    /** The sum after a flight of this length. Each flight adds 1, less its length in short flights. */
    static double after(double sum, double length, double radius) {
        double shortFlight = SHORT_FLIGHT * radius;
        return length < (sum + 1) * shortFlight ? sum + 1 - length / shortFlight : 0;
    }

    static boolean hasShrunk(double sum) {
        return sum >= LIMIT;
    }

    public static void tally(Crew crew, Tally tally) {
        ExactSum shrunk = tally.sum(tally.unlisted(SHRUNK_SPHERES));
        for (Region region : crew.regions()) {
            Particles particles = region.particles();
            shrunk.add((double) IntStream.range(0, particles.size())
                    .filter(row -> hasShrunk(particles.get(Launch.SQUEEZE, row)))
                    .count());
        }
    }
}
