package dev.ghostband.physics.step;

import dev.ghostband.config.Settings;
import dev.ghostband.physics.keys.SharedKeys;
import dev.ghostband.physics.keys.StageKeys;

/**
 * Tells the time in one stage of a run. A run without stages is one stage that never ends.
 *
 * @param stage counts from 0
 * @param steps the stage's length, or {@link #ENDLESS}
 */
public record Clock(int stage, long firstStep, double firstTime, double timeStep, long steps) {
    public static final long ENDLESS = Long.MAX_VALUE;

    private static final StateKey<Long> STAGE = StateKey.ofLong("stage.number");
    private static final StateKey<Long> FIRST_STEP = StateKey.ofLong("stage.first-step");
    private static final StateKey<Double> FIRST_TIME = StateKey.ofDouble("stage.first-time");

    /** The clock of the stage that a state is in; {@code settings} are that stage's. */
    public static Clock of(Settings settings, SavedState saved) {
        int stage = stageOf(saved);
        return new Clock(
                stage,
                saved.find(FIRST_STEP).orElse(0L),
                saved.find(FIRST_TIME).orElse(0.0),
                settings.get(SharedKeys.TIME_STEP),
                StageKeys.length(settings, stage).orElse(ENDLESS));
    }

    public static int stageOf(SavedState saved) {
        return saved.find(STAGE).orElse(0L).intValue();
    }

    /** Records that the next stage begins at this step. */
    public void beginNext(long step, SavedState saved) {
        saved.put(STAGE, stage + 1L);
        saved.put(FIRST_STEP, step);
        saved.put(FIRST_TIME, time(step));
    }

    /** Since the very start. */
    public double time(long step) {
        return firstTime + elapsed(step);
    }

    /** Since the stage began. */
    public double elapsed(long step) {
        return (double) (step - firstStep) * timeStep;
    }

    /** From 0 at the stage's first step to 1 at its last, for ramps. */
    public double progress(long step) {
        return steps == ENDLESS ? 0 : (double) (step - firstStep) / (double) steps;
    }

    /** {@link #ENDLESS} if the stage has no length. */
    public long lastStep() {
        return steps > ENDLESS - firstStep ? ENDLESS : firstStep + steps;
    }
}
