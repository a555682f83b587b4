package dev.ghostband.regions.model.nbody;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Phase;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.model.BlowUpException;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.stream.IntStream;

/** Sets the force of all bodies on those of a crew's regions. A group that straddles a border is walked on both sides. */
final class TreeForces implements Forces {
    private final Crew crew;
    private final double constant;
    private final Kernels kernels;
    private final Walk walk;
    private final Targets targets;
    private final List<Share> shares;

    /** One region's bodies, with what only the statistics need of the last sum. */
    private static final class Share {
        final Region region;
        double[] energies = {};
        double[] virials = {};

        Share(Region region) {
            this.region = region;
        }
    }

    TreeForces(Crew crew, Attraction attraction, Kernels kernels) {
        this.crew = crew;
        this.kernels = kernels;
        constant = attraction.constant();
        walk = new Walk(attraction.theta());
        targets = new Targets(attraction.softening());
        shares = crew.regions().stream().map(Share::new).toList();
    }

    @Override
    public void add(long step) {
        crew.clock().enter(Phase.SEARCH);
        Tree tree = Tree.of(crew);
        crew.clock().enter(Phase.FORCES);
        for (Share share : shares) {
            share.energies =
                    Capacity.atLeast(share.energies, share.region.particles().size());
            share.virials =
                    Capacity.atLeast(share.virials, share.region.particles().size());
            forEachGroup(tree.root(), (from, to) -> pull(tree, from, to, share, step));
        }
        walk.forget();
    }

    private interface Group {
        void accept(int from, int to);
    }

    /** Small siblings join up, so that few lanes are idle. */
    private static void forEachGroup(Cell cell, Group action) {
        int from = cell.from;
        for (Cell child : cell.children) {
            if (child.to - from > Targets.MAX_COUNT) {
                action.accept(from, child.from);
                from = child.from;
            }
            if (child.count() > Targets.MAX_COUNT) {
                forEachGroup(child, action);
                from = child.to;
            }
        }
        action.accept(from, cell.to);
    }

    private void pull(Tree tree, int from, int to, Share share, long step) {
        targets.take(tree, from, to, share.region.index());
        if (targets.count == 0) {
            return;
        }
        walk.list(tree, from, to);
        targets.sum(walk, tree.bodies(), kernels);
        Particles particles = share.region.particles();
        int terms = walk.terms();
        for (int k = 0; k < targets.count; k++) {
            int body = (int) targets.bodies[k];
            int row = tree.row(body);
            if (Double.isInfinite(targets.depths[k])) {
                refuseCoincidence(tree, body, step);
            }
            double weight = constant * particles.get(Field.MASS, row);
            Vector3 force = new Vector3(targets.ax[k], targets.ay[k], targets.az[k]).times(weight);
            force.store(particles, Field.FORCE, row);
            particles.set(Nbody.WORK, row, terms);
            share.energies[row] = -0.5 * weight * targets.depths[k];
            share.virials[row] = force.dot(new Vector3(targets.x[k], targets.y[k], targets.z[k]));
        }
    }

    private static void refuseCoincidence(Tree tree, int body, long step) {
        double[] bodies = tree.bodies();
        long[] ids = IntStream.range(0, tree.root().to)
                .filter(other -> IntStream.range(0, 3)
                        .allMatch(axis -> bodies[Tree.WIDTH * other + axis] == bodies[Tree.WIDTH * body + axis]))
                .mapToLong(tree::id)
                .sorted()
                .toArray();
        if (ids.length > 1) {
            throw new BlowUpException(
                    step,
                    "particles " + ids[0] + " and " + ids[1] + " are at one point",
                    "give nbody.softening a length");
        }
    }

    @Override
    public void tally(Tally tally) {
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        ExactSum virial = tally.sum(Tally.VIRIAL);
        List<ExactSum> angular =
                Axis.NAMES.stream().map(axis -> tally.sum("l" + axis)).toList();
        for (Share share : shares) {
            Particles particles = share.region.particles();
            for (int row = 0; row < particles.size(); row++) {
                potential.add(share.energies[row]);
                virial.add(share.virials[row]);
                Vector3 moment =
                        Vector3.of(particles, Field.POSITION, row).cross(Vector3.of(particles, Field.VELOCITY, row));
                for (int axis = 0; axis < 3; axis++) {
                    angular.get(axis).add(particles.get(Field.MASS, row) * moment.get(axis));
                }
            }
        }
    }
}
