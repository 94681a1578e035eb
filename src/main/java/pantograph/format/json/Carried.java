package pantograph.format.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Limits;
import pantograph.format.io.Source;
import pantograph.model.Document;
import pantograph.model.style.Rgba;

/** A drawing as an exported picture carries it: the editor's own format, compressed by zlib. */
public final class Carried {
    /** The keyword of the PNG chunk. */
    public static final String KEYWORD = "pantograph";

    /** The element in an SVG's {@code metadata}, which has it in base64. */
    public static final String ELEMENT = "pantograph:drawing";

    /** The keyword of the PNG chunk, and the attribute of that element, which says how the picture was made. */
    public static final String SETTINGS = "pantograph-settings";

    private static final Pattern SETTINGS_SYNTAX =
            Pattern.compile("scale=(\\d{1,9}(?:\\.\\d+)?(?:E-?\\d{1,2})?) background=(\\S+) outlines=(true|false)");

    private Carried() {}

    public static String settings(ExportOptions options, double scale) {
        return "scale=" + scale + " background=" + options.background().notation() + " outlines="
                + options.textAsOutlines();
    }

    /** What makes such a picture again, with the whole drawing inside. Unreadable settings give the defaults. */
    public static ExportOptions options(String settings) {
        Matcher parts = SETTINGS_SYNTAX.matcher(settings);
        return parts.matches() && Double.parseDouble(parts.group(1)) > 0
                ? new ExportOptions(
                        null,
                        null,
                        null,
                        Double.parseDouble(parts.group(1)),
                        Rgba.parse(parts.group(2)).orElse(Rgba.NONE),
                        Boolean.parseBoolean(parts.group(3)),
                        true)
                : new ExportOptions(null, null, null, 1, Rgba.NONE, false, true);
    }

    /** If a page was chosen, only that one: the others are not meant to be passed on. */
    public static byte[] pack(Document document, ExportOptions options) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        new NativeWriter().write(document, options, json);
        if (json.size() > Limits.FILE_BYTES) {
            throw new IOException("the drawing is too large to be carried in a picture; the limit is "
                    + Limits.megabytes(Limits.FILE_BYTES));
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream output = new DeflaterOutputStream(packed)) {
            json.writeTo(output);
        }
        return packed.toByteArray();
    }

    public static Document read(byte[] json, String file, Consumer<String> warnings) throws FileProblem {
        return new NativeReader().read(Source.of(file + ", in the drawing that it carries", json), warnings);
    }
}
