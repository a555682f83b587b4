/** Every file format. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.engine.format.registry;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
