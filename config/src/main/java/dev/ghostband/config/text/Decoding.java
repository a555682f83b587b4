package dev.ghostband.config.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** Turns a stream into bytes in which ASCII is ASCII: unzips it, drops a byte-order mark, recodes UTF-16 and UTF-32. */
final class Decoding {
    private static final int BUFFER_BYTES = 1 << 16;

    private Decoding() {}

    static InputStream open(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 4);
        if (peek(in).startsWith("\u001f\u008b")) {
            in = new PushbackInputStream(new GZIPInputStream(in, BUFFER_BYTES), 4);
        }
        String start = peek(in);
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            in.skipNBytes(3);
            return in;
        }
        Optional<String> wide = wideEncoding(start);
        return wide.isPresent() ? new Recoded(new InputStreamReader(in, wide.get())) : in;
    }

    private static Optional<String> wideEncoding(String start) {
        if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
            return Optional.of("UTF-32");
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return Optional.of("UTF-16");
        }
        // Without a mark, UTF-16 shows as a zero beside each ASCII character.
        if (start.matches("([\\t-~]\\x00){2}")) {
            return Optional.of("UTF-16LE");
        }
        return start.matches("(\\x00[\\t-~]){2}") ? Optional.of("UTF-16BE") : Optional.empty();
    }

    private static String peek(PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(4);
        in.unread(start);
        return new String(start, ISO_8859_1);
    }

    /** A reader's characters as UTF-8. */
    private static final class Recoded extends InputStream {
        private final Reader reader;
        private final char[] characters = new char[BUFFER_BYTES + 1];
        private ByteBuffer encoded = ByteBuffer.allocate(0);

        Recoded(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return refill() ? encoded.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!refill()) {
                return -1;
            }
            int count = Math.min(length, encoded.remaining());
            encoded.get(into, offset, count);
            return count;
        }

        private boolean refill() throws IOException {
            if (!encoded.hasRemaining()) {
                int count = reader.read(characters, 0, BUFFER_BYTES);
                if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
                    count += Math.max(0, reader.read(characters, count, 1));
                }
                encoded = UTF_8.encode(CharBuffer.wrap(characters, 0, Math.max(0, count)));
            }
            return encoded.hasRemaining();
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
