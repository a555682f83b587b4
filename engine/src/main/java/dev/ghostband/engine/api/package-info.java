/** Runs a simulation inside a program. This package keeps working in every later release. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.ghostband.engine.api;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
