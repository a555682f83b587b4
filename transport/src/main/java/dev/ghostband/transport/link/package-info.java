/** One-way channels that carry batches of numbers from one thread to another. */
@NullMarked
package dev.ghostband.transport.link;

import org.jspecify.annotations.NullMarked;
