/** Loading JNA, through which native libraries are called. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.transport.jna;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
