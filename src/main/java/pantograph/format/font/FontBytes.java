package pantograph.format.font;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Big-endian numbers and names, as fonts hold them. */
final class FontBytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    FontBytes bytes(int... values) {
        IntStream.of(values).forEach(out::write);
        return this;
    }

    FontBytes shorts(int... values) {
        IntStream.of(values).forEach(value -> bytes(value >> 8, value));
        return this;
    }

    FontBytes ints(int... values) {
        IntStream.of(values).forEach(value -> shorts(value >> 16, value));
        return this;
    }

    FontBytes add(byte[] more) {
        out.writeBytes(more);
        return this;
    }

    FontBytes ascii(String text) {
        return add(text.getBytes(StandardCharsets.US_ASCII));
    }

    int size() {
        return out.size();
    }

    byte[] toArray() {
        return out.toByteArray();
    }
}
