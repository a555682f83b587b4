/** The processes of one run, and what they can say to each other. */
@NullMarked
package dev.ghostband.transport.rank;

import org.jspecify.annotations.NullMarked;
