/** Particle files: recognising them, and the parts that their readers and writers share. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.format;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
