/** The public interface for finding overlapping boxes. What is here keeps working in every later release. */
@NullMarked
package dev.ghostband.regions.api;

import org.jspecify.annotations.NullMarked;
