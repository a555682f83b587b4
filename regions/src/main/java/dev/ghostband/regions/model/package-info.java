/** The seam between the step loop and the physics. Nothing outside a model's package names it. */
@NullMarked
package dev.ghostband.regions.model;

import org.jspecify.annotations.NullMarked;
