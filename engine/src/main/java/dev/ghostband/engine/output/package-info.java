/** The output folder: who may write it, what is in it, and the thread that writes. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.output;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
