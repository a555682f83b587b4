package dev.ghostband.engine.generate;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.log.Log;
import dev.ghostband.regions.generate.Cluster;
import dev.ghostband.regions.generate.Generator;
import dev.ghostband.regions.generate.Group;
import dev.ghostband.regions.generate.LatticePlacement;
import dev.ghostband.regions.generate.RandomPlacement;
import dev.ghostband.regions.space.Shape;
import java.util.Map;

/** Warns of a group's keys that have no effect, or are very likely a mistake. */
public record GroupWarnings(Settings settings, GroupKeys keys, Group group) {
    static final String NO_EFFECT = "unused-settings";
    static final String LIKELY_MISTAKE = "likely-mistake";

    /** Grains that start this share of their diameter inside each other are squeezed harder than any bed's. */
    private static final double DEEP_OVERLAP = 0.05;

    /** {@code gravitates} says whether the model's bodies attract each other. */
    public void log(Generator.Outcome outcome, Contact contact, boolean gravitates) {
        if (outcome.count() == 0) {
            // A count of 0 is how a group is switched off.
            if (settings.has(keys.density())) {
                warn(NO_EFFECT, keys.density(), "is under one particle in the shape, so none is made; raise it");
            }
            return;
        }
        warnOfMotion(outcome.count());
        warnOfTypes(outcome.count());
        if (outcome.onGrid()) {
            warn(
                    "not-random",
                    keys.generator(),
                    "these particles lie on a jittered grid, as the random groups are too dense for random places, or have over "
                            + Generator.MAX_PACKED + " particles; lower the count or "
                            + keys.recipe().radius().name());
        }
        if (group.placement() instanceof Cluster && !group.fixed() && !gravitates) {
            warn(
                    LIKELY_MISTAKE,
                    keys.generator(),
                    "gives velocities for orbits, but nothing attracts; set model = nbody, or use random");
        }
        boolean round = group.placement() instanceof RandomPlacement
                || group.placement() instanceof Cluster.Plummer
                || (group.placement() instanceof Cluster.Disc && settings.dimensions() == 2);
        if (group.tilt() != 0 && round && group.shape() instanceof Shape.Ball) {
            warn(NO_EFFECT, keys.tilt(), "a ball of random places is the same at any tilt; remove it");
        }
        if (contact == Contact.SOFT && !group.fixed() && outcome.count() > 1) {
            warnOfOverlap();
        }
    }

    private void warnOfMotion(long count) {
        boolean heated = group.agitation().temperature() > 0;
        Key<?> agitation = heated ? keys.temperature() : keys.spread();
        boolean agitated = heated || group.agitation().spread() > 0;
        if (group.fixed()) {
            String reason = "fixed particles never move; remove it, or set "
                    + keys.fixed().name() + " = false";
            if (group.recipe().velocity().length() > 0) {
                warn(NO_EFFECT, keys.recipe().velocity(), reason);
            }
            if (agitated) {
                warn(NO_EFFECT, agitation, reason);
            }
        } else if (agitated && count == 1) {
            warn(
                    NO_EFFECT,
                    agitation,
                    "one particle has no motion about its centre of mass; set "
                            + keys.recipe().velocity().name());
        } else if (agitated && group.placement() instanceof Cluster) {
            warn(LIKELY_MISTAKE, agitation, "replaces the velocities that keep these bodies in orbit; remove it");
        }
    }

    /** Follows how a group deals out its types: each gets the particles whose middles lie within its share. */
    private void warnOfTypes(long count) {
        RecipeKeys typed = settings.has(keys.recipe().types()) ? keys.recipe() : RecipeKeys.PARTICLES;
        double reached = 0;
        for (Map.Entry<String, Double> type : settings.get(typed.types()).entrySet()) {
            double before = reached;
            reached += type.getValue();
            if (Math.ceil(reached * (double) count - 0.5) == Math.ceil(before * (double) count - 0.5)) {
                warn(
                        NO_EFFECT,
                        typed.types(),
                        "none of the " + count + " particles of " + group.name() + " gets the type " + type.getKey()
                                + "; raise its share");
            }
        }
    }

    private void warnOfOverlap() {
        double diameter = 2 * group.recipe().greatestRadius();
        if (group.placement() instanceof LatticePlacement lattice
                && lattice.spacing() < (1 - DEEP_OVERLAP) * diameter) {
            warn(
                    LIKELY_MISTAKE,
                    keys.recipe().radius(),
                    "grains of diameter " + Log.significant(diameter, 4) + " start inside each other on sites "
                            + Log.significant(lattice.spacing(), 4) + " apart; lower it, or raise " + group.name()
                            + ".spacing");
        }
    }

    private void warn(String event, Key<?> key, String reason) {
        Log.warn(event, settings.problem(key, reason));
    }
}
