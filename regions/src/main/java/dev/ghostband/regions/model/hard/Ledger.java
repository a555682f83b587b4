package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.transport.rank.Reduction;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts collisions since step 0, and sums impulses since the last row of the statistics. The sums are exact, so it does
 * not matter where or how often they are brought together.
 */
public final class Ledger {
    private static final String PREFIX = "ledger.";
    private static final String COLLISIONS = "collisions";
    private static final String LAST_ROW = "last-row";

    private final Crew crew;
    private final World world;
    private final List<Plane> solids;

    /** This crew's since the last {@link #settle}: each solid's impulse, then the virial. */
    private final ExactSum[] recent;

    private long recentCollisions;

    /** All crews', as the words of the sums end to end. */
    private final long[] totals;

    private long collisions;
    private long lastRow;

    public Ledger(Crew crew, World world) {
        this.crew = crew;
        this.world = world;
        solids = world.solids();
        recent = new ExactSum[solids.size() + 1];
        Arrays.setAll(recent, unused -> new ExactSum());
        totals = new long[recent.length * ExactSum.WORDS];
    }

    void addCollision(double virial) {
        recentCollisions++;
        recent[solids.size()].add(virial);
    }

    void addImpulse(int solid, double impulse) {
        recent[solid].add(impulse);
    }

    /** Takes its own out of the stored {@code counters}, and returns the rest. */
    public Map<String, Long> start(Map<String, Long> counters) {
        collisions = counters.getOrDefault(PREFIX + COLLISIONS, 0L);
        lastRow = counters.getOrDefault(PREFIX + LAST_ROW, 0L);
        Arrays.setAll(totals, word -> counters.getOrDefault(PREFIX + word, 0L));
        Map<String, Long> rest = new TreeMap<>(counters);
        rest.keySet().removeIf(name -> name.startsWith(PREFIX));
        return rest;
    }

    public void addCountersTo(Map<String, Long> counters) {
        counters.put(PREFIX + COLLISIONS, collisions);
        counters.put(PREFIX + LAST_ROW, lastRow);
        for (int word = 0; word < totals.length; word++) {
            if (totals[word] != 0) {
                counters.put(PREFIX + word, totals[word]);
            }
        }
    }

    /** Collective. */
    public void settle() {
        long[] words = new long[totals.length + 1];
        for (int sum = 0; sum < recent.length; sum++) {
            System.arraycopy(recent[sum].toWords(), 0, words, sum * ExactSum.WORDS, ExactSum.WORDS);
            recent[sum] = new ExactSum();
        }
        words[totals.length] = recentCollisions;
        recentCollisions = 0;
        crew.reduce(Reduction.SUM, words);
        collisions += words[totals.length];
        Arrays.setAll(totals, word -> totals[word] + words[word]);
        for (int sum = 0; sum < recent.length; sum++) {
            ExactSum.normalize(totals, sum * ExactSum.WORDS);
        }
    }

    /** The forces and the virial are means over the time since the last row. */
    public void tally(Tally tally, long step) {
        double perTime = step == lastRow ? 0 : 1 / ((double) (step - lastRow) * world.timeStep());
        tally.count(COLLISIONS, collisions);
        tally.addOnce(tally.sum(Tally.VIRIAL), ExactSum.valueOf(totals, solids.size() * ExactSum.WORDS) * perTime);
        for (int solid = 0; solid < solids.size(); solid++) {
            double load = ExactSum.valueOf(totals, solid * ExactSum.WORDS) * perTime;
            List<ExactSum> force = tally.forceOn(solids.get(solid));
            for (int axis = 0; axis < 3; axis++) {
                tally.addOnce(
                        force.get(axis), -load * solids.get(solid).normal().get(axis));
            }
        }
    }

    public void beginRow(long step) {
        lastRow = step;
        Arrays.fill(totals, 0);
    }
}
