/** Weakly compressible water, by smoothed particle hydrodynamics. */
@NullMarked
package dev.ghostband.regions.model.sph;

import org.jspecify.annotations.NullMarked;
