/** Frictional spheres with spin, whose contacts remember how they were loaded. */
@NullMarked
package dev.ghostband.regions.model.granular;

import org.jspecify.annotations.NullMarked;
