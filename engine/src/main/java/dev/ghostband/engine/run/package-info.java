/** A run from start to end: its threads, its schedule and what it tells the operator. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.run;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
