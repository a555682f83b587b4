/** Rows and columns of text, as people save them. */
@NullMarked
package dev.ghostband.engine.format.text;

import org.jspecify.annotations.NullMarked;
