/** Turns the templates of kernels into Java during the build: FreeMarker gives the loops, and {@link dev.ghostband.templates.Formulas} the arithmetic. */
@NullMarked
package dev.ghostband.templates;

import org.jspecify.annotations.NullMarked;
