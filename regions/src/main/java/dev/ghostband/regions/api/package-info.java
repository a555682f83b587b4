/** The public interface for finding overlapping boxes. What is here keeps working in every later release. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.ghostband.regions.api;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
