/** The output folder: who may write it, what is in it, and the thread that writes. */
@NullMarked
package dev.ghostband.engine.output;

import org.jspecify.annotations.NullMarked;
