package dev.ghostband.engine.cli;

import dev.ghostband.engine.disk.FileFailure;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.Objects;

/** Standard output, whose faults end the command. They are unchecked, as a {@code PrintStream} hides the others. */
final class StandardOutput extends OutputStream {
    private final OutputStream stream = new FileOutputStream(FileDescriptor.out);

    /** The reader of a pipe has seen enough, as {@code head} does. That is no error. */
    static final class ReaderGone extends RuntimeException {
        private ReaderGone(IOException cause) {
            super(cause);
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            stream.write(bytes, from, length);
        } catch (IOException fault) {
            throw isBrokenPipe(fault)
                    ? new ReaderGone(fault)
                    : new FileFailure("write", Path.of("standard output"), fault);
        }
    }

    /** Java tells EPIPE only by a message in the user's language, so a pipe is broken to learn that message. */
    private static boolean isBrokenPipe(IOException fault) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), fault.getMessage());
        }
    }
}
