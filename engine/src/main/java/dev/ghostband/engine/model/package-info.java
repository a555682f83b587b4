/** Builds each model from its settings. */
@NullMarked
package dev.ghostband.engine.model;

import org.jspecify.annotations.NullMarked;
