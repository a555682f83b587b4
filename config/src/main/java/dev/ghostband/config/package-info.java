/** Typed settings: keys, the catalogue that lists them, and values with the place they were set. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.config;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
