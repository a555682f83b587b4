/** Log lines of the form {@code event key=value ...}, through SLF4J, and warnings about settings. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.config.log;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
