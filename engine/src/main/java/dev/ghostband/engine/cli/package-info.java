/** The executable: commands, exit codes, signals and the logging back end. */
@NullMarked
package dev.ghostband.engine.cli;

import org.jspecify.annotations.NullMarked;
