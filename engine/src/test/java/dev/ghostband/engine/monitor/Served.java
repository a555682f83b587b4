package dev.ghostband.engine.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ghostband.engine.cli.Cli;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A child process that serves the page, and a plain client of it that sends exactly what it is given. */
record Served(Process process, URI url) implements AutoCloseable {
    static Served run(Cli cli, String... overrides) throws IOException, InterruptedException {
        return runAt(0, cli, overrides);
    }

    static Served runAt(int port, Cli cli, String... overrides) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(cli.command(List.of(), "out", overrides));
        command.add("monitor.port=" + port);
        return start(cli, command);
    }

    static Served view(Cli cli, Path folder) throws IOException, InterruptedException {
        return start(cli, Cli.java(List.of(), "view", folder.toString()));
    }

    private static Served start(Cli cli, List<String> command) throws IOException, InterruptedException {
        Process process = cli.start(command);
        cli.awaitLog(process, " monitor url=");
        return new Served(
                process, URI.create(cli.childLog().replaceFirst("(?s).* monitor url=\"?([^\\s\"]+).*", "$1")));
    }

    Socket connect() throws IOException {
        return new Socket(url.getHost(), url.getPort());
    }

    /** The whole answer, from its status line on. */
    String ask(String method, String path, String... headers) throws IOException {
        try (Socket socket = connect()) {
            socket.getOutputStream()
                    .write((method + " " + path + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    String get(String path) throws IOException {
        return ask("GET", path, "Host: localhost", bearer());
    }

    /** The header with the token of the logged address. */
    String bearer() {
        return "Authorization: Bearer " + Objects.toString(url.getQuery(), "").replace("token=", "");
    }

    String body(String path) throws IOException {
        return get(path).split("\r\n\r\n", 2)[1];
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
