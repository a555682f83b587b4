/** Checkpoint files, in the format that docs/formats.md specifies. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.checkpoint;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
