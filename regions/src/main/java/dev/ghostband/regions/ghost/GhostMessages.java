package dev.ghostband.regions.ghost;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** Messages of any length from some of a region's owned particles to their ghosts. */
public interface GhostMessages {
    boolean has(int row);

    void write(int row, LongConsumer words);

    /** Takes exactly the words that {@link #write} gave for the particle that {@code ghost} is a copy of. */
    void read(int ghost, LongSupplier words);
}
