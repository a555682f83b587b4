package dev.ghostband.physics.measure;

import static dev.ghostband.regions.particle.Quantity.Kind.SCALAR;
import static dev.ghostband.regions.particle.Quantity.Use.BOOKKEEPING;

import dev.ghostband.config.Key;
import dev.ghostband.physics.step.Part;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Report;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.regions.domain.Domain;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Quantity;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The mean squared displacement since the measure began, less the drift of the mean position. Particles that are poured later do not count. */
final class MeanSquaredDisplacement implements MeasureKind {
    @Override
    public String name() {
        return "msd";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of();
    }

    /** Where each particle was at the beginning, unwrapped, and then 1 if it counts. */
    @Override
    public List<Field> fields(String name) {
        return Stream.of("x", "y", "z", "counts")
                .map(part -> Quantity.of("origin." + name + "." + part, SCALAR, BOOKKEEPING)
                        .field())
                .toList();
    }

    private List<Field> fieldsIn(Particles particles, Request request) {
        return fields(request.name()).stream()
                .map(field -> particles.schema().find(field.name()).orElseThrow())
                .toList();
    }

    @Override
    public void begin(Request request, Setup setup) {
        Particles particles = setup.state().particles();
        Box box = setup.state().box();
        List<Field> origin = fieldsIn(particles, request);
        origin.forEach(field -> particles.fill(field, 0));
        request.on().rows(particles).forEach(row -> {
            for (int axis = 0; axis < box.dimensions(); axis++) {
                particles.set(origin.get(axis), row, box.unwrapped(particles, row, axis));
            }
            particles.set(origin.get(3), row, 1);
        });
    }

    @Override
    public void addTo(PhysicsBuilder physics, Request request, Setup setup) {
        List<Field> origin = fieldsIn(setup.state().particles(), request);
        request.addAveraged(
                physics, List.of(request.table()), context -> new Moves(request.name(), context.domain(), origin));
    }

    private record Moves(String name, Domain domain, List<Field> origin) implements Averaged.Quantities {
        private static final int SQUARES = 3;
        private static final int COUNT = 4;

        @Override
        public double[] sample(long step, List<Part> parts) {
            List<ExactSum> sums =
                    Stream.generate(ExactSum::new).limit(COUNT + 1).toList();
            domain.regions().forEach(region -> add(region.particles(), sums));
            double[] totals = domain.sum(sums);
            double count = Math.max(1, totals[COUNT]);
            Vector3 drift = Vector3.of(axis -> totals[axis] / count);
            return new double[] {Math.max(0, totals[SQUARES] / count - drift.dot(drift))};
        }

        private void add(Particles particles, List<ExactSum> sums) {
            for (int row = 0; row < particles.size(); row++) {
                if (particles.get(origin.get(3), row) != 0) {
                    for (int axis = 0; axis < domain.box().dimensions(); axis++) {
                        double move =
                                domain.box().unwrapped(particles, row, axis) - particles.get(origin.get(axis), row);
                        sums.get(axis).add(move);
                        sums.get(SQUARES).add(move * move);
                    }
                    sums.get(COUNT).add(1);
                }
            }
        }

        @Override
        public List<Report> report(double[] means) {
            return List.of(new Report.Table(name, 1, Map.of("msd", row -> means[0])));
        }
    }
}
