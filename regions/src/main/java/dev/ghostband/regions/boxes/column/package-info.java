/** The default search: sweep and prune in columns, with vector tests. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.boxes.column;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
