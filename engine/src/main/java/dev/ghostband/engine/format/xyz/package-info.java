/** Plain and extended XYZ. */
@NullMarked
package dev.ghostband.engine.format.xyz;

import org.jspecify.annotations.NullMarked;
