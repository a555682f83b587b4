/** The default search: sweep and prune in columns, with vector tests. */
@NullMarked
package dev.ghostband.regions.boxes.column;

import org.jspecify.annotations.NullMarked;
