/** What a run asks of the logging back end. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.engine.log;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
