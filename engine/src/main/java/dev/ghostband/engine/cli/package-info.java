/** The executable: commands, exit codes, signals and the logging back end. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
