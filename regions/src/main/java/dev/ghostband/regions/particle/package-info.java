/** Particles as columns of numbers, handled without knowing what the numbers mean. */
@NullMarked
package dev.ghostband.regions.particle;

import org.jspecify.annotations.NullMarked;
