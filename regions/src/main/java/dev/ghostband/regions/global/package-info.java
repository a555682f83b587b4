/** For a force that reaches past the ghost band: every thread gets to read every particle. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.regions.global;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
