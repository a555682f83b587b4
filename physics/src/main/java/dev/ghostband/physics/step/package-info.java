/** The stepper, the kinds of part that it runs, and how a feature adds them. It names no physics. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.physics.step;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
