package dev.ghostband.engine.checkpoint;

import dev.ghostband.engine.disk.Mark;
import dev.ghostband.physics.step.State;
import java.util.SortedMap;

/** A stored run: its state, and what is needed to carry on writing its output. */
public record Checkpoint(State state, Context context) {
    /**
     * What a checkpoint holds beside the state.
     *
     * @param physics the settings that the run was made with, as {@code Settings.canonical} spells them
     * @param kept the defaults that the run keeps, as {@code Settings.keeping} takes them
     * @param input fingerprints of the particle file, if there was one
     * @param marks how far each growing output file had got, by its name
     */
    public record Context(
            SortedMap<String, String> physics,
            SortedMap<String, String> kept,
            SortedMap<String, Long> input,
            SortedMap<String, Mark> marks) {}
}
