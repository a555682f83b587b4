package dev.ghostband.physics.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.physics.step.Feature;
import dev.ghostband.physics.step.Physics;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.State;
import dev.ghostband.physics.step.Trait;
import dev.ghostband.physics.step.World;
import dev.ghostband.regions.particle.Schema;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A preset of features. Their force terms add in this order. */
public record Model(String name, List<Feature> features) {
    public Model with(Feature more) {
        return new Model(name, Stream.concat(features.stream(), Stream.of(more)).toList());
    }

    public List<Key<?>> keys() {
        return features.stream().flatMap(feature -> feature.keys().stream()).toList();
    }

    public Settings withDefaults(Settings settings) {
        Settings suited = settings;
        for (Feature feature : features) {
            suited = feature.withDefaults(suited);
        }
        return suited;
    }

    public Schema schema(Settings settings) {
        Schema schema = Schema.BASIC;
        for (Feature feature : features) {
            schema = feature.extend(schema.with(feature.fields()), settings);
        }
        return schema;
    }

    public Set<Trait> traits(Settings settings) {
        return features.stream()
                .flatMap(feature -> feature.traits(settings).stream())
                .collect(Collectors.toSet());
    }

    /** Collective. Checks and completes the state of step 0. */
    public void prepare(Settings settings, State state, World world) {
        Setup setup = new Setup(settings, state, world, traits(settings));
        features.forEach(feature -> feature.prepare(setup));
    }

    /** Collective. See {@link Feature#adopt}. */
    public void adopt(Settings settings, State state) {
        Setup setup = new Setup(settings, state, World.of(settings, state.box(), state.saved()), traits(settings));
        features.forEach(feature -> feature.adopt(setup));
    }

    /** Collective. */
    public Physics physics(Settings settings, State state, World world) {
        Setup setup = new Setup(settings, state, world, traits(settings));
        PhysicsBuilder builder = new PhysicsBuilder();
        features.forEach(feature -> builder.add(feature, setup));
        return builder.build();
    }
}
