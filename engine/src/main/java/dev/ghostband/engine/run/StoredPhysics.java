package dev.ghostband.engine.run;

import dev.ghostband.config.Scope;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.checkpoint.CheckpointReader;
import dev.ghostband.engine.keys.OutputKeys;
import dev.ghostband.engine.scenario.Stage;
import dev.ghostband.physics.keys.StageKeys;
import dev.ghostband.physics.model.Models;
import dev.ghostband.physics.step.Clock;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings that a checkpoint vouches for, and which of them a resumed run may still change. */
final class StoredPhysics {
    private static final Pattern MEASURE = Pattern.compile("(?:stage\\.[^.]+\\.)?measure\\.([^.]+)\\..*");

    private final Settings settings;
    private final CheckpointReader.Header header;
    private final SortedMap<String, String> then;
    private final SortedMap<String, String> now;
    private final List<String> begun;

    StoredPhysics(Settings settings, CheckpointReader.Header header) {
        this.settings = settings;
        this.header = header;
        then = header.context().physics();
        now = of(settings);
        begun = Stream.ofNullable(then.get(StageKeys.STAGES.name()))
                .flatMap(names -> Stream.of(names.split(",", -1)))
                .limit(Clock.stageOf(header.saved()) + 1L)
                .toList();
    }

    /** The physics, with what the files that it names hold. */
    static SortedMap<String, String> of(Settings settings) {
        SortedMap<String, String> physics = ofKeys(settings);
        for (Stage stage : Stage.allOf(settings)) {
            Models.chosen(settings)
                    .contents(stage.settings())
                    .forEach((key, content) -> physics.put(
                            stage.name()
                                            .map(name -> StageKeys.PREFIX + "." + name + ".")
                                            .orElse("")
                                    + key,
                            content));
        }
        return physics;
    }

    /** A condition is tested at the rows of the statistics, so their interval counts too. */
    static SortedMap<String, String> ofKeys(Settings settings) {
        SortedMap<String, String> physics = settings.canonical(Scope.PHYSICS);
        for (Stage stage : Stage.allOf(settings)) {
            if (stage.until().isPresent()) {
                physics.put(
                        StageKeys.PREFIX + "." + stage.name().orElseThrow() + "." + OutputKeys.STATS_EVERY.name(),
                        stage.settings().get(OutputKeys.STATS_EVERY).toString());
            }
        }
        return physics;
    }

    /** The keys that differ, and may not. */
    List<String> changes() {
        List<String> stages = StageKeys.names(settings);
        if (begun.isEmpty() != stages.isEmpty()
                || !stages.stream().limit(begun.size()).toList().equals(begun)) {
            return List.of(StageKeys.STAGES.name());
        }
        List<String> beyondDefaults = settings.changedSince(then, Scope.PHYSICS);
        return Settings.differences(then, now).stream()
                .filter(key ->
                        key.startsWith(StageKeys.PREFIX) || beyondDefaults.contains(key) || !then.containsKey(key))
                .filter(key -> !mayChange(key))
                .toList();
    }

    private boolean mayChange(String key) {
        String[] parts = key.split("\\.", 3);
        if (key.equals(StageKeys.STAGES.name()) || (parts[0].equals(StageKeys.PREFIX) && !begun.contains(parts[1]))) {
            return true;
        }
        Matcher measure = MEASURE.matcher(key);
        return measure.matches()
                ? mayChangeMeasure(measure.group(1))
                : !begun.isEmpty()
                        && key.matches(StageKeys.PREFIX + "\\." + Pattern.quote(begun.get(begun.size() - 1))
                                + "\\.(steps|time)")
                        && hasRoomLeft();
    }

    /** A measure may be taken out, and one that has not begun may be put in or changed. */
    private boolean mayChangeMeasure(String name) {
        boolean wanted = now.keySet().stream()
                .map(MEASURE::matcher)
                .anyMatch(measure -> measure.matches() && measure.group(1).equals(name));
        return !wanted
                || (header.saved().words().keySet().stream().noneMatch(key -> key.startsWith("measure." + name + "."))
                        && !header.context().marks().containsKey(name + ".csv"));
    }

    /** The present stage may get another length, unless it is past that or has a ramp. */
    private boolean hasRoomLeft() {
        Settings stage = Stage.of(settings, begun.size() - 1).settings();
        return stage.ramped().isEmpty() && Clock.of(stage, header.saved()).lastStep() >= header.step();
    }
}
