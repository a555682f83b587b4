/** Plain and extended XYZ. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.format.xyz;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
