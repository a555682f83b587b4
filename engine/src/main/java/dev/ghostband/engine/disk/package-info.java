/** Writing files so that a kill or a full disk loses nothing. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.disk;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
