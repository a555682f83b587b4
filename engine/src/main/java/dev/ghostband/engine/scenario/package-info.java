/** From settings to a run that is ready to start: its particles, box, model and grid. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.scenario;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
