/** Shows a running simulation over HTTP: the live page, metrics and health. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.monitor;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
