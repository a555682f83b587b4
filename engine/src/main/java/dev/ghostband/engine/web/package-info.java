/** A read-only HTTP server, and the page that it serves from the jar. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.web;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
