package dev.ghostband.engine.log;

import java.nio.file.Path;

/** What a run asks of the logging back end, which only the executable chooses. */
public interface LogControl {
    /** For an embedder or a test, whose back end is its own business. */
    LogControl NONE = new LogControl() {};

    /** {@code level} is a value of {@code log.level}. */
    default void setLevel(String level) {}

    /** Copies the log into this file, in place of any earlier one. It begins with the lines from before there was a file. */
    default void alsoWriteTo(Path file) {}

    /** The setup is over. Until now every rank has met the same things, so only rank 0 has warned of them. */
    default void admitOwnWarnings() {}

    /** Told a few times a second while the run steps. */
    default void showPace(Pace pace) {}

    default void hidePace() {}
}
