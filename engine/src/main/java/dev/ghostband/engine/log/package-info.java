/** Log lines of the form {@code event key=value ...}, through SLF4J. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.log;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
