package dev.ghostband.regions.model;

import static java.util.Objects.requireNonNull;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.transport.rank.Reduction;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Named sums and maxima over all regions. They are exact, so they do not depend on the layout. */
public final class Tally {
    public static final String POTENTIAL = "potential";

    /** The sum over pairs of separation dot force. */
    public static final String VIRIAL = "virial";

    /** The part of the potential that pairs take on at a jump, on crossing a cutoff; no force does that work. */
    public static final String JUMPS = "jumps";

    static final String PARTICLES = "particles";
    private static final String FREE = "free";
    static final String KINETIC = "kinetic";
    private static final List<String> MOMENTUM = List.of("px", "py", "pz");

    private final Map<String, ExactSum> sums = new LinkedHashMap<>();

    private final Map<String, Double> greatest = new LinkedHashMap<>();
    private final Set<String> unlisted = new HashSet<>(Set.of(JUMPS));
    private final boolean leads;

    private Tally(boolean leads) {
        this.leads = leads;
        Stream.concat(Stream.of(PARTICLES, FREE, KINETIC, POTENTIAL, VIRIAL, JUMPS), MOMENTUM.stream())
                .forEach(this::sum);
    }

    /** A name that is new becomes a column of the statistics. Every crew must ask for the same names in the same order. */
    public ExactSum sum(String name) {
        return sums.computeIfAbsent(name, unused -> new ExactSum());
    }

    /** As {@link #sum}, for a column that holds the greatest of its values. */
    public void atLeast(String name, double value) {
        greatest.merge(name, value, Math::max);
    }

    /** Keeps a statistic that only serves a warning out of the columns, and returns its name. */
    public String unlisted(String name) {
        unlisted.add(name);
        return name;
    }

    /** The three sums of the force that the particles put on a wall or plane. */
    public List<ExactSum> forceOn(Plane solid) {
        return Field.FORCE.stream()
                .map(field -> sum(field.name() + "_" + solid.name()))
                .toList();
    }

    /** Records a number that every crew knows alike, so that it is counted once. */
    public void count(String name, long value) {
        addOnce(sum(name), (double) value);
    }

    /** Adds a term that every crew knows alike. */
    public void addOnce(ExactSum sum, double value) {
        sum.add(leads ? value : 0);
    }

    /** The statistics of the settled state. Collective. */
    public static Statistics of(Crew crew, Dynamics dynamics, Box box, long step) {
        Tally tally = new Tally(crew.regions().get(0).index() == 0);
        crew.regions().forEach(region -> tally.addMotion(region.particles()));
        dynamics.tally(tally);
        Map<String, Double> totals = tally.totals(crew);
        double kinetic = take(totals, KINETIC);
        double free = take(totals, FREE);
        Map<String, Double> columns = new LinkedHashMap<>();
        columns.put(PARTICLES, take(totals, PARTICLES));
        columns.put(KINETIC, kinetic);
        columns.put(POTENTIAL, take(totals, POTENTIAL));
        columns.put("pressure", (2 * kinetic + take(totals, VIRIAL)) / (box.dimensions() * box.volume()));
        // The centre of mass takes one particle's worth of freedom, as is usual in molecular dynamics.
        columns.put("temperature", 2 * kinetic / (box.dimensions() * Math.max(1, free - 1)));
        Map<String, Double> unlisted =
                tally.unlisted.stream().collect(Collectors.toMap(name -> name, name -> take(totals, name)));
        columns.putAll(totals);
        columns.forEach((name, value) -> {
            if (!Double.isFinite(value)) {
                throw new BlowUpException(step, "the statistic '" + name + "' is not finite");
            }
        });
        return new Statistics(columns, unlisted);
    }

    private static double take(Map<String, Double> totals, String name) {
        return requireNonNull(totals.remove(name));
    }

    private void addMotion(Particles particles) {
        ExactSum kinetic = sum(KINETIC);
        for (int axis = 0; axis < 3; axis++) {
            addMotion(particles, Field.VELOCITY.get(axis), kinetic, sum(MOMENTUM.get(axis)));
        }
        int free = 0;
        for (int row = 0; row < particles.size(); row++) {
            free += particles.get(Field.FIXED, row) == 0 ? 1 : 0;
        }
        sum(PARTICLES).add(particles.size());
        sum(FREE).add(free);
    }

    private static void addMotion(Particles particles, Field velocity, ExactSum kinetic, ExactSum momentum) {
        for (int row = 0; row < particles.size(); row++) {
            double v = particles.get(velocity, row);
            double p = particles.get(Field.MASS, row) * v;
            kinetic.add(0.5 * p * v);
            momentum.add(p);
        }
    }

    private Map<String, Double> totals(Crew crew) {
        long[] words = new long[sums.size() * ExactSum.WORDS];
        int at = 0;
        for (ExactSum sum : sums.values()) {
            System.arraycopy(sum.toWords(), 0, words, at, ExactSum.WORDS);
            at += ExactSum.WORDS;
        }
        crew.reduce(Reduction.SUM, words);
        Map<String, Double> totals = new LinkedHashMap<>();
        for (String name : sums.keySet()) {
            totals.put(name, ExactSum.valueOf(words, totals.size() * ExactSum.WORDS));
        }
        double[] maxima = crew.max(
                greatest.values().stream().mapToDouble(Double::doubleValue).toArray());
        for (String name : greatest.keySet()) {
            totals.put(name, maxima[totals.size() - sums.size()]);
        }
        return totals;
    }
}
