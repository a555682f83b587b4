/** Log lines of the form {@code event key=value ...}, through SLF4J. */
@NullMarked
package dev.ghostband.engine.log;

import org.jspecify.annotations.NullMarked;
