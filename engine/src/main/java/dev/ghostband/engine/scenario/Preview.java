package dev.ghostband.engine.scenario;

import dev.ghostband.config.Settings;
import dev.ghostband.config.log.Log;
import dev.ghostband.physics.keys.StageKeys;
import dev.ghostband.physics.model.Model;
import dev.ghostband.physics.step.Clock;
import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.Dynamics;
import dev.ghostband.physics.step.Report;
import dev.ghostband.physics.step.SavedState;
import dev.ghostband.physics.step.State;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.regions.domain.Decomposition;
import dev.ghostband.regions.domain.Domain;
import dev.ghostband.regions.domain.Needs;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.domain.Tuning;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.rank.Alone;
import dev.ghostband.transport.rank.Courier;
import dev.ghostband.transport.team.Team;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What all the stages of a run will write. Finding that out builds the physics of each, and so checks them before the first one runs.
 *
 * @param columns of the statistics, after the step and the time; empty for a run without stages, whose first row tells them
 */
public record Preview(List<String> columns, List<Report.File> reports) {
    /** Collective. Logs the stages' warnings, each once. */
    public static Preview of(Settings settings, Model model, State state) {
        Set<String> columns = new LinkedHashSet<>();
        Set<Report.File> reports = new LinkedHashSet<>();
        List<List<Log.Warning>> warnings = new ArrayList<>();
        for (Stage stage : Stage.allOf(settings)) {
            List<Log.Warning> held = new ArrayList<>();
            Plan plan = Log.holdingWarnings(held, () -> plan(stage, model, state));
            warnings.add(held);
            reports.addAll(plan.physics().reports());
            Set<String> own = columnsOf(plan, state);
            requireColumns(stage, own);
            columns.addAll(own);
        }
        warnings.stream()
                .flatMap(List::stream)
                .distinct()
                .filter(warning -> isAboutTheRun(warning, warnings))
                .forEach(warning -> Log.warn(warning.event(), warning.message()));
        return new Preview(List.copyOf(columns), List.copyOf(reports));
    }

    /** A common key that only some stages use is no mistake. */
    private static boolean isAboutTheRun(Log.Warning warning, List<List<Log.Warning>> byStage) {
        return !warning.event().equals("unused-settings")
                || warning.message().contains(": " + StageKeys.PREFIX + ".")
                || byStage.stream().allMatch(held -> held.contains(warning));
    }

    /** A later stage is planned as if it began with the particles as they are now. */
    private static Plan plan(Stage stage, Model model, State state) {
        SavedState saved = new SavedState(state.saved().words());
        if (stage.number() != Clock.stageOf(saved)) {
            Clock.begin(stage.number(), state.step(), 0, saved);
        }
        State begun = new State(state.step(), state.box(), state.types(), saved, state.particles(), state.ranks());
        Plan plan = Plan.of(model.withTimeStep(stage.settings(), begun), model, begun, 1);
        plan.warnOfLikelyMistakes(stage.settings());
        return plan;
    }

    /** Parts name their columns as they tally, so they are asked to, with no particles. */
    private static Set<String> columnsOf(Plan plan, State state) {
        Courier courier = new Courier(new Alone());
        Grid grid = Grid.even(state.box(), 1, 1);
        Needs needs = plan.physics().needs();
        Tuning tuning = new Tuning(Kernels.SCALAR, plan.tuning().search(), OptionalDouble.empty(), false);
        Domain domain = new Domain(
                Region.deal(new Particles(state.particles().schema()), grid, needs, tuning, courier),
                grid,
                Team.solo(courier));
        Context context = new Context(plan.world(), new Decomposition(domain, needs, tuning));
        Dynamics dynamics = plan.physics().dynamics().apply(context);
        dynamics.parts().forEach(part -> part.restore(state.saved()));
        dynamics.start(state.step(), false);
        return Tally.of(context, dynamics, state.step(), plan.physics().extras())
                .columns()
                .keySet();
    }

    private static void requireColumns(Stage stage, Set<String> columns) {
        List<String> known =
                Stream.concat(Stream.of("step", "time"), columns.stream()).toList();
        stage.until().stream()
                .flatMap(until -> until.names().stream())
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw stage.settings()
                            .refusal(
                                    StageKeys.UNTIL.named(stage.name().orElseThrow()),
                                    "there is no column " + name + " in this stage; there are "
                                            + String.join(", ", known)
                                            + ". Put one with a hyphen between single quotes");
                });
    }
}
