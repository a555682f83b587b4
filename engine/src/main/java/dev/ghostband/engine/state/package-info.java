/** A run's state apart from its layout: what is read, written and checkpointed. */
@NullMarked
package dev.ghostband.engine.state;

import org.jspecify.annotations.NullMarked;
