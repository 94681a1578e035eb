package pantograph.format.markup;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The content of a {@code data:} URL. */
public final class DataUrl {
    private static final Pattern START = Pattern.compile("\\s*data:([^,]{0,200}),", Pattern.CASE_INSENSITIVE);

    private DataUrl() {}

    /** Empty for any other URL, and for a damaged one. */
    public static Optional<byte[]> bytes(String url) {
        Matcher start = START.matcher(url);
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        String data = unescaped(url.substring(start.end()));
        // draw.io leaves out the ";base64".
        return data.stripLeading().startsWith("<") ? Optional.of(data.getBytes(StandardCharsets.UTF_8)) : base64(data);
    }

    public static Optional<byte[]> base64(String data) {
        try {
            return Optional.of(Base64.getMimeDecoder().decode(data));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** With its percent escapes undone; as it is if they are not all escapes. */
    public static String unescaped(String text) {
        try {
            return text.contains("%") ? URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8) : text;
        } catch (IllegalArgumentException notEscaped) {
            return text;
        }
    }
}
