package dev.ghostband.physics.measure;

import dev.ghostband.config.Settings;
import dev.ghostband.physics.select.Selection;
import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.PartFactory;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Report;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.Trait;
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

    /** The table, and a VTK series of this kind if that was asked for. */
    List<Report.File> files(Settings settings, Report.Kind series) {
        return settings.get(MeasureFeature.VTK.named(name))
                ? List.of(table(), new Report.File(name, series))
                : List.of(table());
    }

    /** Refuses a model without contacts. */
    void requireContacts(Setup setup) {
        if (!setup.traits().contains(Trait.SOFT_SPHERES)) {
            throw setup.settings()
                    .refusal(
                            MeasureFeature.KIND.named(name),
                            "needs model = granular, as no other has lasting contacts");
        }
    }

    /** Adds a measure that reports the mean of its samples. */
    void addAveraged(PhysicsBuilder physics, List<Report.File> files, Function<Context, Averaged.Quantities> maker) {
        physics.sampled(
                every,
                files,
                PartFactory.collective(context -> new Averaged(this, context.domain(), maker.apply(context))));
    }
}
