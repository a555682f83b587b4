package dev.ghostband.engine.run;

import dev.ghostband.config.Settings;
import dev.ghostband.engine.keys.OutputKeys;
import dev.ghostband.engine.run.DueActions.Item;
import dev.ghostband.engine.scenario.Stage;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The steps at which one session writes a row, a frame or a measure, and the step at which it must end. */
record StepSchedule(long statisticsEvery, long framesEvery, List<Long> sampling, long endOfStage) {
    /** {@code common} are the run's settings as they are now. */
    static StepSchedule of(Settings common, Session session) {
        Settings settings = Stage.of(common, session.stage().number()).settings();
        return new StepSchedule(
                settings.get(OutputKeys.STATS_EVERY),
                settings.get(OutputKeys.FRAMES_EVERY),
                session.plan().physics().sampling(),
                session.plan().world().clock().lastStep());
    }

    Set<Item> dueAt(long step) {
        Set<Item> due = EnumSet.noneOf(Item.class);
        if (step == 0 || Schedule.isMultiple(step, statisticsEvery)) {
            due.add(Item.STATISTICS);
        }
        if (Schedule.isMultiple(step, framesEvery)) {
            due.add(Item.FRAME);
        }
        if (sampling.stream().anyMatch(every -> Schedule.isMultiple(step, every))) {
            due.add(Item.MEASURES);
        }
        return due;
    }

    long nextAfter(long step) {
        return Stream.concat(Stream.of(statisticsEvery, framesEvery), sampling.stream())
                .mapToLong(every -> Schedule.nextMultiple(step, every))
                .reduce(endOfStage, Math::min);
    }
}
