/** From settings to a run that is ready to start: its particles, box, model and grid. */
@NullMarked
package dev.ghostband.engine.scenario;

import org.jspecify.annotations.NullMarked;
