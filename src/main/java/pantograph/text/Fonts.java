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
import pantograph.text.emoji.Emoji;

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

    /** Families that stand in for each other, most with the same widths; the first that is installed is taken. */
    private static final List<List<String>> KIN = List.of(
            List.of("Arial", "Liberation Sans", "Helvetica", "Arimo", "Nimbus Sans", "Helvetica Neue", "ArialMT"),
            List.of(
                    "Times New Roman",
                    "Liberation Serif",
                    "Times",
                    "Tinos",
                    "Nimbus Roman",
                    "Times-Roman",
                    "Georgia",
                    Font.SERIF),
            List.of(
                    "Courier New",
                    "Liberation Mono",
                    "Courier",
                    "Cousine",
                    "Consolas",
                    "Menlo",
                    "monospace",
                    Font.MONOSPACED),
            List.of(TextStyle.HANDWRITING, "Segoe Print", "Chalkboard SE", "Comic Sans MS", "Humor Sans"),
            List.of("Verdana", "DejaVu Sans", "Bitstream Vera Sans"));

    private static final Map<String, Optional<String>> INSTALLED_FOR = new ConcurrentHashMap<>();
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
        return Stream.concat(
                        Stream.of(TextStyle.BUNDLED_FONT),
                        Installed.FAMILIES.stream().filter(family -> !family.startsWith(Font.DIALOG)))
                .distinct()
                .toList();
    }

    /** Whether text in this family is shown in it, or in one much like it. */
    public static boolean isAvailable(String family) {
        return family.equals(TextStyle.BUNDLED_FONT) || installedFor(family).isPresent();
    }

    /** Whether text of this style is set in the bundled font, by choice or for want of another. */
    static boolean isBundled(TextStyle style) {
        return style.font().equals(TextStyle.BUNDLED_FONT)
                || installedFor(style.font()).isEmpty();
    }

    private static Optional<String> installedFor(String family) {
        return INSTALLED_FOR.computeIfAbsent(family, Fonts::searchInstalled);
    }

    private static Optional<String> searchInstalled(String family) {
        return Stream.concat(
                        Stream.of(family),
                        KIN.stream()
                                .filter(kin -> kin.stream().anyMatch(family::equalsIgnoreCase))
                                .flatMap(List::stream))
                // For a name that it lacks, Java gives some other font without a word.
                .filter(name ->
                        new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equalsIgnoreCase(name))
                .findFirst();
    }

    /** Of size 1. A family that is not available gives the bundled font. */
    static Font of(TextStyle style) {
        if (!isBundled(style)) {
            return new Font(installedFor(style.font()).orElseThrow(), awtStyle(style), 1);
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
                .filter(font -> hasOutline(font, codePoint))
                .findFirst();
    }

    /** A colour font claims its emoji, but has no outlines for them. */
    private static boolean hasOutline(Font font, int codePoint) {
        return font.canDisplay(codePoint)
                && (isBlank(codePoint)
                        || !font.deriveFont(100f)
                                .createGlyphVector(Paragraph.UNHINTED, Character.toString(codePoint))
                                .getOutline()
                                .getBounds()
                                .isEmpty());
    }

    private static boolean isBlank(int codePoint) {
        return Character.isSpaceChar(codePoint)
                || Character.getType(codePoint) == Character.FORMAT
                || (codePoint >= 0xfe00 && codePoint <= 0xfe0f)
                || (codePoint >= 0xe0000 && codePoint <= 0xe01ef);
    }

    /** Whether some font has it, or it needs none. */
    static boolean canPaint(int codePoint) {
        return isBlank(codePoint)
                || of(TextStyle.DEFAULT).canDisplay(codePoint)
                || fallback(codePoint, TextStyle.DEFAULT).isPresent()
                || Emoji.of(Character.toString(codePoint)).isPresent();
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
