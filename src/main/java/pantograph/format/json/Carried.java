package pantograph.format.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;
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

    private static final Pattern SETTING = Pattern.compile("([a-z]+)=(\\S+)");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.\\d+)?(E-?\\d{1,2})?");

    private Carried() {}

    /** The later settings stand only where they are used, since release 0.1 drops all if it meets one of them. */
    public static String settings(ExportOptions options, double scale) {
        return "scale=" + scale + " background=" + options.background().notation() + " outlines="
                + options.textAsOutlines() + (options.dpi() == null ? "" : " dpi=" + options.dpi())
                + (options.embedsFonts() ? " fonts=true" : "") + (options.followsDarkMode() ? " dark=true" : "");
    }

    /** What makes such a picture again, with the whole drawing inside. An unreadable setting gives its default. */
    public static ExportOptions options(String settings) {
        Map<String, String> values = new HashMap<>();
        SETTING.matcher(settings).results().forEach(setting -> values.put(setting.group(1), setting.group(2)));
        return new ExportOptions(
                        null,
                        null,
                        null,
                        positive(values.get("scale")).orElse(1.0),
                        Rgba.parse(values.getOrDefault("background", "")).orElse(Rgba.NONE),
                        Boolean.parseBoolean(values.get("outlines")),
                        true)
                .withDpi(positive(values.get("dpi")).orElse(null))
                .forReaders(Boolean.parseBoolean(values.get("fonts")), Boolean.parseBoolean(values.get("dark")));
    }

    private static Optional<Double> positive(@Nullable String text) {
        return Optional.ofNullable(text)
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf)
                .filter(number -> number > 0);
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
