/** Plays the frames of an output folder, which a run may still be writing. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.replay;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
