/** The seam between the step loop and the physics. Nothing outside a model's package names it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
