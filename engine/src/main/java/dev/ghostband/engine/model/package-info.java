/** Builds each model from its settings. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
