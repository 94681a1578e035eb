package pantograph.text;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import pantograph.model.label.TextStyle;

/** Finds the font for a style, and another for the characters that it lacks. */
public final class Fonts {
    private static final String BUNDLED_FILES = "/com/formdev/flatlaf/fonts/inter/Inter-";

    /** Tried in order before all other installed fonts, so that a script gets a face that suits the bundled one. */
    private static final List<String> PREFERRED_FALLBACKS = List.of(
            "Noto Sans Arabic",
            "Noto Sans Hebrew",
            "Noto Sans Thai",
            "Noto Sans CJK SC",
            "Noto Sans CJK JP",
            "Segoe UI",
            "Leelawadee UI",
            "Microsoft YaHei",
            "Yu Gothic",
            "Malgun Gothic",
            "PingFang SC",
            "Hiragino Sans",
            "Geeza Pro",
            "Thonburi",
            "WenQuanYi Micro Hei",
            "DejaVu Sans");

    private static final Map<String, Font> BUNDLED = new ConcurrentHashMap<>();
    private static final Map<Integer, Optional<Font>> FALLBACKS = new ConcurrentHashMap<>();

    private Fonts() {}

    /** Listing the system's fonts is slow, so it waits for the first text that needs one. */
    private static final class Installed {
        static final List<String> FAMILIES =
                List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT));
    }

    /** The bundled font, then the installed ones. */
    public static List<String> families() {
        return Stream.concat(Stream.of(TextStyle.BUNDLED_FONT), Installed.FAMILIES.stream())
                .distinct()
                .toList();
    }

    /** Of size 1. A family that is not installed gives the bundled font. */
    static Font of(TextStyle style) {
        if (!style.font().equals(TextStyle.BUNDLED_FONT)) {
            Font named = new Font(style.font(), awtStyle(style), 1);
            if (!named.getFamily(Locale.ROOT).equals(Font.DIALOG)
                    || style.font().equals(Font.DIALOG)) {
                return named;
            }
        }
        String face = (style.bold() ? "Bold" : "") + (style.italic() ? "Italic" : "");
        return BUNDLED.computeIfAbsent(face.isEmpty() ? "Regular" : face, Fonts::loadBundled);
    }

    static Optional<Font> fallback(int codePoint, TextStyle style) {
        return FALLBACKS.computeIfAbsent(codePoint, Fonts::search).map(font -> font.deriveFont(awtStyle(style)));
    }

    private static Optional<Font> search(int codePoint) {
        return Stream.concat(
                        PREFERRED_FALLBACKS.stream().filter(Installed.FAMILIES::contains), Installed.FAMILIES.stream())
                .map(family -> new Font(family, Font.PLAIN, 1))
                .filter(font -> font.canDisplay(codePoint))
                .findFirst();
    }

    private static int awtStyle(TextStyle style) {
        return (style.bold() ? Font.BOLD : 0) | (style.italic() ? Font.ITALIC : 0);
    }

    private static Font loadBundled(String face) {
        try (InputStream file = requireNonNull(Fonts.class.getResourceAsStream(BUNDLED_FILES + face + ".otf"))) {
            return Font.createFont(Font.TRUETYPE_FONT, file);
        } catch (IOException | FontFormatException e) {
            // Java unpacks a font into the temporary folder; where that is full, text must still show.
            return new Font(Font.SANS_SERIF, face.startsWith("Bold") ? Font.BOLD : Font.PLAIN, 1);
        }
    }
}
