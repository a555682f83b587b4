/** A run from start to end: its threads, its schedule and what it tells the operator. */
@NullMarked
package dev.ghostband.engine.run;

import org.jspecify.annotations.NullMarked;
