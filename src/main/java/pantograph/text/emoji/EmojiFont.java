package pantograph.text.emoji;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import pantograph.geometry.Numbers;

/** A colour font. Java chooses the glyphs, which joins sequences; their pictures come from the font's own tables. */
final class EmojiFont {
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    /** The height in pixels at which outlines are painted: over 1,000 to the inch in usual text. */
    private static final int PIXELS = 256;

    /** How far above the baseline, in ems, the middle of an emoji lies. Fonts agree on it to a few per cent. */
    private static final double MIDDLE = 0.36;

    private final Font font;
    private final FontTables tables;

    private EmojiFont(Font font, FontTables tables) {
        this.font = font;
        this.tables = tables;
    }

    /** Empty unless it is a colour font. */
    static Optional<EmojiFont> read(Path file) {
        try {
            FontTables tables = FontTables.of(file);
            if (Stream.of("CBDT", "sbix", "COLR")
                    .allMatch(tag -> tables.find(tag).isEmpty())) {
                return Optional.empty();
            }
            float unitsPerEm =
                    tables.find("head").map(head -> (float) head.getChar(18)).orElse(1000f);
            return Optional.of(new EmojiFont(
                    Font.createFont(Font.TRUETYPE_FONT, file.toFile()).deriveFont(unitsPerEm), tables));
        } catch (IOException | FontFormatException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    /** A sequence that the font does not know shows as its members, side by side. */
    Optional<BufferedImage> paint(String sequence) {
        if (!font.canDisplay(sequence.codePointAt(0))) {
            return Optional.empty();
        }
        GlyphVector glyphs = font.layoutGlyphVector(UNHINTED, sequence.toCharArray(), 0, sequence.length(), 0);
        try {
            Optional<BufferedImage> bitmaps = bitmaps(glyphs);
            return bitmaps.isPresent() ? bitmaps : layers(glyphs);
        } catch (IOException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    private static int[] shown(GlyphVector glyphs) {
        return IntStream.range(0, glyphs.getNumGlyphs())
                .filter(i -> glyphs.getGlyphCode(i) > 0 && glyphs.getGlyphCode(i) < 0xfffe)
                .toArray();
    }

    private Optional<BufferedImage> bitmaps(GlyphVector glyphs) throws IOException {
        List<BufferedImage> members = new ArrayList<>();
        for (int i : shown(glyphs)) {
            Optional<ByteBuffer> png = new BitmapGlyphs(tables).png(glyphs.getGlyphCode(i));
            if (png.isPresent()) {
                byte[] bytes = new byte[png.get().remaining()];
                png.get().get(bytes);
                Optional.ofNullable(ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))))
                        .ifPresent(members::add);
            }
        }
        if (members.isEmpty()) {
            return Optional.empty();
        }
        int cell = members.get(0).getWidth();
        BufferedImage row =
                new BufferedImage(cell * members.size(), members.get(0).getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < members.size(); i++) {
            row.createGraphics().drawImage(members.get(i), i * cell, 0, cell, row.getHeight(), null);
        }
        return Optional.of(row);
    }

    private Optional<BufferedImage> layers(GlyphVector glyphs) {
        Optional<LayeredGlyphs> layered = tables.find("COLR")
                .flatMap(colr -> tables.find("CPAL")
                        .map(palettes -> new LayeredGlyphs(colr, new ColorLines(colr, palettes), this::outline)));
        double width = glyphs.getLogicalBounds().getWidth();
        if (layered.isEmpty() || width <= 0) {
            return Optional.empty();
        }
        double scale = PIXELS
                / Numbers.clamp(glyphs.getGlyphMetrics(0).getAdvance(), font.getSize2D(), 1.25 * font.getSize2D());
        BufferedImage image =
                new BufferedImage((int) Math.ceil(width * scale - 1e-3), PIXELS, BufferedImage.TYPE_INT_ARGB);
        boolean colored = false;
        for (int i : shown(glyphs)) {
            Point2D place = glyphs.getGlyphPosition(i);
            double baseline = PIXELS / 2.0 + scale * (MIDDLE * font.getSize2D() + place.getY());
            colored |= layered.get()
                    .paint(
                            glyphs.getGlyphCode(i),
                            image,
                            new AffineTransform(scale, 0, 0, -scale, scale * place.getX(), baseline));
        }
        return colored ? Optional.of(image) : Optional.empty();
    }

    private Shape outline(int glyph) {
        return AffineTransform.getScaleInstance(1, -1)
                .createTransformedShape(
                        font.createGlyphVector(UNHINTED, new int[] {glyph}).getOutline());
    }
}
