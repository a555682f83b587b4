/** A read-only HTTP server, and the page that it serves from the jar. */
@NullMarked
package dev.ghostband.engine.web;

import org.jspecify.annotations.NullMarked;
