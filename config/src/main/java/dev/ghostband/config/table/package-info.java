/** Rows and columns of text, as people save them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.config.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
