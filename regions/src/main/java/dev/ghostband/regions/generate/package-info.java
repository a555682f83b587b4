/** Making particles: lattices and random placements, each site a function of the seed and its index. */
@NullMarked
package dev.ghostband.regions.generate;

import org.jspecify.annotations.NullMarked;
