/** Which CPUs the process may use, and pinning threads to them. */
@NullMarked
package dev.ghostband.transport.cpu;

import org.jspecify.annotations.NullMarked;
