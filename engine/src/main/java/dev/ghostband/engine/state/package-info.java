/** A run's state apart from its layout: what is read, written and checkpointed. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.state;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
