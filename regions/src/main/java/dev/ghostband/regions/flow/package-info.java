/** Sources that pour particles in, and sinks that take them out. */
@NullMarked
package dev.ghostband.regions.flow;

import org.jspecify.annotations.NullMarked;
