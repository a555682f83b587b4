package dev.ghostband.physics.select;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.log.Mistakes;
import dev.ghostband.physics.step.Feature;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.State;
import dev.ghostband.regions.particle.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Has each particle carry the selections that it is in, if anything may ask. */
public final class SelectionFeature implements Feature {
    @Override
    public String name() {
        return "Selections";
    }

    @Override
    public List<Key<?>> keys() {
        return SelectKeys.NAMED.all();
    }

    @Override
    public List<Key<?>> keysOfTheStart() {
        return keys();
    }

    @Override
    public Schema extend(Schema schema, Settings settings) {
        return Selections.areNeeded(settings) ? schema.with(List.of(Selection.MEMBERSHIP)) : schema;
    }

    @Override
    public void prepare(Setup setup) {
        if (Selections.areNeeded(setup.settings())) {
            Selections.prepare(setup.settings(), setup.state());
        }
    }

    /** A run that goes on without the field forgets its selections. A program may name a group later, unless particles were poured untracked. */
    @Override
    public void adopt(Setup setup) {
        if (!Selections.areNeeded(setup.settings())) {
            setup.state().saved().removeIf(name -> name.startsWith("selection"));
        } else if (setup.world().clock().stage() > 0
                && setup.state().saved().find(State.NEXT_ID).isEmpty()
                && !Selections.areTracked(setup.state())) {
            Selections.prepare(setup.settings(), setup.state());
        }
    }

    @Override
    public void addTo(PhysicsBuilder physics, Setup setup) {
        Settings settings = setup.settings();
        Set<String> mentioned = settings.ofRun(SelectionFeature.class, () -> mentionedNames(settings));
        for (String name : settings.namesUnder("select")) {
            if (!mentioned.contains(name)) {
                SelectKeys.named(name)
                        .all()
                        .forEach(key -> Mistakes.noEffect(
                                settings, key, "no drive, thermostat, measure or frame is given this selection"));
            }
        }
    }

    private static Set<String> mentionedNames(Settings settings) {
        Set<String> mentioned = new HashSet<>();
        settings.typed()
                .forEach((key, value) -> mentioned.addAll(List.of((key.matches("(stage\\.[^.]+\\.)?drive\\..*")
                                ? key
                                : key.matches(".*\\.(on|with|except)") ? value : "")
                        .split("[.,;\\s()\\[\\]]+", -1))));
        return mentioned;
    }
}
