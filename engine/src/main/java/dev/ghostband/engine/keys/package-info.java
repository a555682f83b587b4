/** The keys that say how a run is carried out, and change none of its bits. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.engine.keys;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
