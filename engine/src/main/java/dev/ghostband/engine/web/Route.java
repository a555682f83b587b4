package dev.ghostband.engine.web;

import java.util.Map;

/** Answers the requests for one path, on any of the server's threads. */
@FunctionalInterface
public interface Route {
    /** Every parameter of a {@code query} is a whole number. */
    Reply answer(Map<String, Long> query) throws InterruptedException;
}
