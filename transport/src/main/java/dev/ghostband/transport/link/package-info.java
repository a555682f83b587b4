/** One-way channels that carry batches of numbers from one thread to another. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.transport.link;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
