package pantograph.format.picture;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import pantograph.format.io.Import;

/** The text chunks of a PNG, which is where editors keep the drawing that it shows. */
public final class PngText {
    private static final int SIGNATURE = 8;

    private PngText() {}

    /** The value under a keyword, decompressed. */
    public static Optional<byte[]> find(byte[] png, String keyword, Import job) throws IOException {
        byte[] key = (keyword + '\0').getBytes(StandardCharsets.US_ASCII);
        ByteBuffer file = ByteBuffer.wrap(png);
        for (long at = SIGNATURE; at + 12 <= png.length; at += 12 + Integer.toUnsignedLong(file.getInt((int) at))) {
            String type = new String(png, (int) at + 4, 4, StandardCharsets.US_ASCII);
            int start = (int) at + 8;
            long end = start + Integer.toUnsignedLong(file.getInt((int) at));
            if (type.matches("[tzi][ET]Xt")
                    && start + key.length <= Math.min(end, png.length)
                    && Arrays.equals(png, start, start + key.length, key, 0, key.length)) {
                if (end > png.length) {
                    throw new EOFException();
                }
                return Optional.of(value(type, Arrays.copyOfRange(png, start + key.length, (int) end), job));
            }
        }
        return Optional.empty();
    }

    private static byte[] value(String type, byte[] data, Import job) throws IOException {
        if (type.equals("tEXt") || data.length < 2) {
            return data;
        }
        int start = type.equals("zTXt") ? 1 : 2;
        // An international chunk has a language and a translated keyword next, each ended by a zero.
        for (int zeros = 0; type.equals("iTXt") && zeros < 2 && start < data.length; start++) {
            zeros += data[start] == 0 ? 1 : 0;
        }
        byte[] text = Arrays.copyOfRange(data, start, data.length);
        if (type.equals("iTXt") && data[0] == 0) {
            return text;
        }
        // Old versions of draw.io left out zlib's header.
        return job.unpack(text, text.length > 0 && text[0] == 0x78 ? Import.Packing.ZLIB : Import.Packing.DEFLATE);
    }

    /** The data of an {@code iTXt} chunk. {@code packed} says that zlib has compressed the text. */
    static byte[] chunk(String keyword, byte[] text, boolean packed) {
        byte[] head = (keyword + (packed ? "\0\1\0\0\0" : "\0\0\0\0\0")).getBytes(StandardCharsets.US_ASCII);
        return ByteBuffer.allocate(head.length + text.length)
                .put(head)
                .put(text)
                .array();
    }

    /** A whole {@code tEXt} chunk, the only kind that every version of draw.io reads. The text must be ASCII. */
    public static byte[] plainChunk(String keyword, String text) {
        byte[] body = ("tEXt" + keyword + '\0' + text).getBytes(StandardCharsets.US_ASCII);
        CRC32 sum = new CRC32();
        sum.update(body);
        return ByteBuffer.allocate(body.length + 8)
                .putInt(body.length - 4)
                .put(body)
                .putInt((int) sum.getValue())
                .array();
    }
}
