/** What regions send each other: particles that change owner, and ghosts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.ghost;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
