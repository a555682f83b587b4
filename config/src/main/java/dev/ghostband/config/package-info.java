/** Typed settings: keys, the catalogue that lists them, and values with the place they were set. */
@NullMarked
package dev.ghostband.config;

import org.jspecify.annotations.NullMarked;
