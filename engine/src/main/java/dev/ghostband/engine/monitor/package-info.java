/** Shows a running simulation over HTTP: the live page, metrics and health. */
@NullMarked
package dev.ghostband.engine.monitor;

import org.jspecify.annotations.NullMarked;
