package dev.ghostband.physics.step;

import java.util.List;

/** A measure that is sampled every so many steps, and reports into files of its own. */
public interface SampledMeasure extends Part {
    /**
     * Collective. Called at least at the steps that it asked for, with the particles synchronized. It returns the same in every thread.
     *
     * @param parts all of this thread's, for their {@link Part#forEachVirial virials}
     */
    List<Report> sample(long step, List<Part> parts);
}
