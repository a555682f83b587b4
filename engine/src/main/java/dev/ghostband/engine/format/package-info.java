/** Particle files: recognising them, and the parts that their readers and writers share. */
@NullMarked
package dev.ghostband.engine.format;

import org.jspecify.annotations.NullMarked;
