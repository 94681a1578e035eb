package pantograph.format.drawio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import pantograph.format.io.Import;
import pantograph.format.markup.DataUrl;

/** How draw.io compresses text: percent escapes, then deflate, then base64. */
final class Packed {
    private Packed() {}

    static String unpack(String packed, Import job) throws IOException {
        byte[] bytes = DataUrl.base64(packed).orElseThrow(() -> new IOException("not base64"));
        return plain(new String(job.unpack(bytes, Import.Packing.DEFLATE), StandardCharsets.UTF_8));
    }

    /** XML, whether or not it was escaped. */
    static String plain(String text) {
        return text.stripLeading().startsWith("%") ? DataUrl.unescaped(text) : text;
    }

    static String pack(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try (OutputStream output = new DeflaterOutputStream(bytes, deflater)) {
            output.write(escaped(text).getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** As JavaScript's {@code encodeURIComponent} has it, so that an unchanged page packs to the same bytes. */
    static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%21", "!")
                .replace("%27", "'")
                .replace("%28", "(")
                .replace("%29", ")")
                .replace("%7E", "~");
    }
}
