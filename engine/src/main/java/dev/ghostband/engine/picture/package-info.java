/** What a viewer is shown of the particles: a steady sample, in single precision. */
@NullMarked
package dev.ghostband.engine.picture;

import org.jspecify.annotations.NullMarked;
