/** Checkpoint files, in the format that docs/formats.md specifies, and the folder that holds them. */
@NullMarked
package dev.ghostband.engine.checkpoint;

import org.jspecify.annotations.NullMarked;
