package dev.ghostband.physics.measure;

import dev.ghostband.physics.select.Selection;
import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.PartFactory;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Report;
import java.util.List;
import java.util.function.Function;

/**
 * What every kind of measure is told.
 *
 * @param every steps between samples
 * @param meanOf samples in each report
 */
record Request(String name, long every, long meanOf, Selection on) {
    Report.File table() {
        return new Report.File(name, Report.Kind.TABLE);
    }

    /** Adds a measure that reports the mean of its samples. */
    void addAveraged(PhysicsBuilder physics, List<Report.File> files, Function<Context, Averaged.Quantities> maker) {
        physics.sampled(
                every,
                files,
                PartFactory.collective(context -> new Averaged(this, context.domain(), maker.apply(context))));
    }
}
