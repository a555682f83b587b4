/** Gravitating bodies, by the direct sum or a Barnes-Hut tree. */
@NullMarked
package dev.ghostband.regions.model.nbody;

import org.jspecify.annotations.NullMarked;
