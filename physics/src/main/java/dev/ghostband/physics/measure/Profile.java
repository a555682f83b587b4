package dev.ghostband.physics.measure;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Report;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.Trait;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Means in the bins of a grid over the box, like LAMMPS's {@code fix ave/chunk}. */
final class Profile implements MeasureKind {
    private static final Key<Boolean> VTK = Key.of(
            "measure.NAME.vtk",
            Types.FLAG,
            "false",
            "For `profile`: also writes `NAME.pvd`, a series of VTK files for ParaView.");

    @Override
    public String name() {
        return "profile";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(MeasureFeature.BINS, VTK);
    }

    @Override
    public boolean observesForces() {
        return true;
    }

    @Override
    public void addTo(PhysicsBuilder physics, Request request, Setup setup) {
        Settings settings = setup.settings();
        Key<List<Long>> key = MeasureFeature.BINS.named(request.name());
        List<Long> bins = settings.get(key);
        if (bins.size() != settings.dimensions()) {
            throw settings.refusal(
                    key,
                    "expected a count for each of the " + settings.dimensions()
                            + " axes, with 1 for an axis to average over");
        }
        if (bins.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b) > MeasureFeature.MAX_BINS) {
            throw settings.refusal(key, "the limit is " + MeasureFeature.MAX_BINS + " bins in all");
        }
        List<Integer> cells = IntStream.range(0, 3)
                .mapToObj(axis -> axis < bins.size() ? bins.get(axis).intValue() : 1)
                .toList();
        boolean vtk = settings.get(VTK.named(request.name()));
        List<Report.File> files = vtk
                ? List.of(request.table(), new Report.File(request.name(), Report.Kind.IMAGE_SERIES))
                : List.of(request.table());
        Set<Trait> traits = setup.traits();
        request.addAveraged(physics, files, context -> new ProfileBins(context.domain(), request, cells, traits, vtk));
    }
}
