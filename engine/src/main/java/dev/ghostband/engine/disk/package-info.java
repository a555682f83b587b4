/** Writing files so that a kill or a full disk loses nothing. */
@NullMarked
package dev.ghostband.engine.disk;

import org.jspecify.annotations.NullMarked;
