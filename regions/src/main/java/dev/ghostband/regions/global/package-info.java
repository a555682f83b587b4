/** The seam for a field that reaches past the ghost band: every crew gets to read every particle. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.global;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
