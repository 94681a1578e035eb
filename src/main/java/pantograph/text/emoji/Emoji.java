package pantograph.text.emoji;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pantograph.geometry.Box;
import pantograph.model.Picture;

/**
 * The picture of one emoji, which may be a joined sequence. It takes the same room whatever font it comes from, so lines
 * break alike on every system.
 *
 * @param aspect the picture's width over its height
 */
public record Emoji(Picture picture, double aspect) {
    /** In ems. */
    private static final double CELL_WIDTH = 1.25;

    private static final double HEIGHT = 1.17;
    private static final double TOP = -0.94;
    private static final Map<String, Optional<Emoji>> KNOWN = new ConcurrentHashMap<>();

    /** What Unicode shows as emoji unless told otherwise, and what carries the selector or a key cap. */
    private static final Pattern PRESENTED =
            Pattern.compile("[\\x{1F000}-\\x{1FAFF}⌚⌛⏩-⏬⏰⏳◽◾☔☕♈-♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓-❕❗➕-➗➰➿⬛⬜⭐⭕]"
                    + "(?!\\uFE0E)|.[\\uFE0F\\u20E3\\u200D\\x{1F3FB}-\\x{1F3FF}](?<!\\p{L}\\u200D)");

    /** Looking for fonts is slow, so it waits for the first emoji. */
    private static final class Installed {
        static final List<EmojiFont> FONTS = EmojiFiles.find().stream()
                .map(EmojiFont::read)
                .flatMap(Optional::stream)
                .toList();
    }

    /** Whether a character, with all that is joined to it, asks to be an emoji rather than a letter or sign. */
    public static boolean isMeant(String sequence) {
        return PRESENTED.matcher(sequence).lookingAt();
    }

    /** Empty if no colour font of this system has it. */
    public static Optional<Emoji> of(String sequence) {
        return KNOWN.computeIfAbsent(
                sequence,
                first -> Installed.FONTS.stream()
                        .flatMap(font -> font.paint(sequence).stream())
                        .findFirst()
                        .map(Emoji::encoded));
    }

    private static Emoji encoded(BufferedImage image) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", output);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return new Emoji(new Picture("image/png", png.toByteArray()), image.getWidth() / (double) image.getHeight());
    }

    /** In ems. */
    public double advance() {
        return CELL_WIDTH * Math.max(1, Math.round(aspect * HEIGHT / CELL_WIDTH));
    }

    /** Where the picture goes in text of size 1, about the left end of its baseline. */
    public Box box() {
        double width = Math.min(advance(), aspect * HEIGHT);
        return Box.sized((advance() - width) / 2, TOP + (HEIGHT - width / aspect) / 2, width, width / aspect);
    }
}
