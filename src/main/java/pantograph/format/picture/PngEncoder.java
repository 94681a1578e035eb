package pantograph.format.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import pantograph.geometry.Numbers;
import pantograph.geometry.Unit;

/**
 * Writes premultiplied pixels as an RGBA PNG. It compresses strips of rows side by side on all cores, which ImageIO
 * cannot; each strip ends on a byte boundary, so together they are one zlib stream.
 */
final class PngEncoder {
    private static final byte[] SIGNATURE = HexFormat.of().parseHex("89504e470d0a1a0a");
    private static final byte[] ZLIB_HEADER = {0x78, 0x5e};
    private static final int STRIP_PIXELS = 250_000;
    private static final int STRIPS_AT_ONCE = 16;

    /** A large picture is dense with small shapes or nearly empty; either way more effort gains little. */
    private static final int LARGE_PICTURE = 2_000_000;

    private static final class Strip {
        final byte[] raw;
        final byte[] packed;

        Strip(byte[] raw, byte[] packed) {
            this.raw = raw;
            this.packed = packed;
        }
    }

    private PngEncoder() {}

    /** Each of {@code texts} is the data of an {@code iTXt} chunk. */
    static void encode(BufferedImage image, double dpi, List<byte[]> texts, OutputStream output) throws IOException {
        int height = image.getHeight();
        output.write(SIGNATURE);
        chunk(
                output,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.getWidth())
                        .putInt(height)
                        .put((byte) 8)
                        .put((byte) 6)
                        .array());
        int perMetre = (int) Numbers.clamp(Math.rint(dpi * Unit.M.pixels() / Unit.IN.pixels()), 1, Integer.MAX_VALUE);
        chunk(
                output,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(perMetre)
                        .putInt(perMetre)
                        .put((byte) 1)
                        .array());
        for (byte[] text : texts) {
            chunk(output, "iTXt", text);
        }
        chunk(output, "IDAT", ZLIB_HEADER);
        Adler32 checksum = new Adler32();
        int rows = Math.max(1, STRIP_PIXELS / image.getWidth());
        int strips = (height + rows - 1) / rows;
        for (int first = 0; first < strips; first += STRIPS_AT_ONCE) {
            List<Strip> batch = IntStream.range(first, Math.min(strips, first + STRIPS_AT_ONCE))
                    .parallel()
                    .mapToObj(i -> strip(image, i * rows, Math.min(height, (i + 1) * rows)))
                    .toList();
            for (Strip strip : batch) {
                checksum.update(strip.raw);
                chunk(output, "IDAT", strip.packed);
            }
        }
        chunk(
                output,
                "IDAT",
                ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
        chunk(output, "IEND", new byte[0]);
    }

    private static Strip strip(BufferedImage image, int top, int bottom) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int width = image.getWidth();
        byte[] raw = new byte[(bottom - top) * (4 * width + 1)];
        for (int row = top; row < bottom; row++) {
            // Each row starts with its filter type, which stays 0: flat colours repeat well as they are.
            straighten(pixels, row * width, width, raw, (row - top) * (4 * width + 1) + 1);
        }
        Deflater deflater = new Deflater(pixels.length > LARGE_PICTURE ? 1 : 6, true);
        deflater.setInput(raw);
        boolean last = bottom == image.getHeight();
        if (last) {
            deflater.finish();
        }
        byte[] packed = new byte[raw.length + raw.length / 8 + 128];
        int length = deflater.deflate(packed, 0, packed.length, last ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
        deflater.end();
        return new Strip(raw, Arrays.copyOf(packed, length));
    }

    private static void straighten(int[] pixels, int from, int count, byte[] raw, int at) {
        for (int i = 0; i < count; i++) {
            int pixel = pixels[from + i];
            int alpha = pixel >>> 24;
            if (alpha == 255) {
                raw[at + 4 * i] = (byte) (pixel >> 16);
                raw[at + 4 * i + 1] = (byte) (pixel >> 8);
                raw[at + 4 * i + 2] = (byte) pixel;
                raw[at + 4 * i + 3] = (byte) alpha;
            } else if (alpha > 0) {
                int factor = (255 << 16) / alpha;
                raw[at + 4 * i] = (byte) Math.min(255, (Math.min(alpha, (pixel >> 16) & 0xff) * factor + 0x8000) >> 16);
                raw[at + 4 * i + 1] =
                        (byte) Math.min(255, (Math.min(alpha, (pixel >> 8) & 0xff) * factor + 0x8000) >> 16);
                raw[at + 4 * i + 2] = (byte) Math.min(255, (Math.min(alpha, pixel & 0xff) * factor + 0x8000) >> 16);
                raw[at + 4 * i + 3] = (byte) alpha;
            }
        }
    }

    private static void chunk(OutputStream output, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        output.write(ByteBuffer.allocate(8).putInt(data.length).put(name).array());
        output.write(data);
        output.write(ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
    }
}
