/** Plays the frames of an output folder, which a run may still be writing. */
@NullMarked
package dev.ghostband.engine.replay;

import org.jspecify.annotations.NullMarked;
