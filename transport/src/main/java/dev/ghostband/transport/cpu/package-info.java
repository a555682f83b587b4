/** Which CPUs the process may use, and pinning threads to them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.transport.cpu;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
