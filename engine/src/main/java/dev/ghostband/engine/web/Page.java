package dev.ghostband.engine.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The page's files. They are listed here, so no request's path is ever looked up anywhere. */
final class Page {
    private static final List<String> OWN = List.of(
            "page.css",
            "icon.svg",
            "main.js",
            "server.js",
            "live.js",
            "player.js",
            "picture.js",
            "scene.js",
            "camera.js",
            "colours.js",
            "panel.js",
            "plots.js",
            "raster.js",
            "scenery.js",
            "guides.js",
            "export.js",
            "vectors.js");
    private static final Map<String, String> CONTENT_TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private Page() {}

    static Map<String, Route> routes() {
        Map<String, Route> routes = new HashMap<>();
        routes.put("/", query -> file("index.html"));
        OWN.forEach(name -> routes.put("/page/" + name, query -> file(name)));
        List.of("uPlot.iife.min.js", "uPlot.min.css")
                .forEach(name -> routes.put("/page/" + name, query -> file(plotLibrary() + name)));
        return routes;
    }

    private static String plotLibrary() {
        String properties = new String(read("/META-INF/maven/org.webjars.npm/uplot/pom.properties"), UTF_8);
        return "/META-INF/resources/webjars/uplot/" + properties.replaceFirst("(?s).*\\bversion=(\\S+).*", "$1")
                + "/dist/";
    }

    private static Reply file(String name) {
        return Reply.of(CONTENT_TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8", read(name));
    }

    private static byte[] read(String resource) {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
