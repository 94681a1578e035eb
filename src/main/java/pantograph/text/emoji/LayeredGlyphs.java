package pantograph.text.emoji;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;

/**
 * Paints glyphs that a {@code COLR} table builds from outlines: the flat layers of its version 0, as in Segoe UI Emoji,
 * and the paint graphs of version 1, as in newer Noto.
 *
 * @param outlines by glyph, in font units with y upwards
 */
record LayeredGlyphs(ByteBuffer colr, ColorLines colors, IntFunction<Shape> outlines) {
    /** A damaged font could refer to itself without end. */
    private static final int DEEPEST = 32;

    /** Java2D's rules for the composite modes from 0. The later ones blend, and are left out. */
    private static final List<Integer> RULES = List.of(
            AlphaComposite.CLEAR,
            AlphaComposite.SRC,
            AlphaComposite.DST,
            AlphaComposite.SRC_OVER,
            AlphaComposite.DST_OVER,
            AlphaComposite.SRC_IN,
            AlphaComposite.DST_IN,
            AlphaComposite.SRC_OUT,
            AlphaComposite.DST_OUT,
            AlphaComposite.SRC_ATOP,
            AlphaComposite.DST_ATOP,
            AlphaComposite.XOR);

    /** {@code clip} is in the image's pixels; null for all of them. */
    private record Target(
            BufferedImage image,
            AffineTransform toImage,
            @Nullable Shape clip,
            int depth) {
        Target under(AffineTransform inner) {
            AffineTransform both = new AffineTransform(toImage);
            both.concatenate(inner);
            return new Target(image, both, clip, depth);
        }

        Target inside(Shape outline) {
            Shape shape = toImage.createTransformedShape(outline);
            if (clip == null) {
                return new Target(image, toImage, shape, depth);
            }
            Area both = new Area(shape);
            both.intersect(new Area(clip));
            return new Target(image, toImage, both, depth);
        }

        Target onBlankImage() {
            return new Target(
                    new BufferedImage(image.getWidth(), image.getHeight(), image.getType()), toImage, clip, depth);
        }

        void fill(Paint paint) {
            Graphics2D graphics = image.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setPaint(paint);
            graphics.fill(clip == null ? image.getRaster().getBounds() : clip);
            graphics.dispose();
        }

        void take(Target layer, int rule) {
            Graphics2D graphics = image.createGraphics();
            graphics.setComposite(AlphaComposite.getInstance(rule));
            graphics.drawImage(layer.image, 0, 0, null);
            graphics.dispose();
        }
    }

    /** False if the glyph has no colours. */
    boolean paint(int glyph, BufferedImage image, AffineTransform toImage) {
        return paintGlyph(glyph, new Target(image, toImage, null, 0));
    }

    private boolean paintGlyph(int glyph, Target target) {
        int graphs = colr.getChar(0) == 0 ? 0 : colr.getInt(14);
        OptionalInt graph = graphs == 0 ? OptionalInt.empty() : recordOf(glyph, graphs + 4, colr.getInt(graphs));
        if (graph.isPresent()) {
            paintGraph(graphs + colr.getInt(graph.getAsInt() + 2), target);
            return true;
        }
        OptionalInt flat = recordOf(glyph, colr.getInt(4), colr.getChar(2));
        flat.ifPresent(base -> {
            for (int i = 0; i < colr.getChar(base + 4); i++) {
                int layer = colr.getInt(8) + 4 * (colr.getChar(base + 2) + i);
                target.inside(outlines.apply(colr.getChar(layer))).fill(colors.color(colr.getChar(layer + 2), 1));
            }
        });
        return flat.isPresent();
    }

    private OptionalInt recordOf(int glyph, int first, int count) {
        return IntStream.range(0, count)
                .map(i -> first + 6 * i)
                .filter(at -> colr.getChar(at) == glyph)
                .findFirst();
    }

    private void paintGraph(int paint, Target outer) {
        Target target = new Target(outer.image, outer.toImage, outer.clip, outer.depth + 1);
        int format = colr.get(paint);
        if (target.depth > DEEPEST || format < 1 || format > 32) {
            return;
        }
        switch (format) {
            case 1 -> {
                int layers = colr.getInt(18);
                for (int i = 0; i < Byte.toUnsignedInt(colr.get(paint + 1)); i++) {
                    paintGraph(layers + colr.getInt(layers + 4 + 4 * (colr.getInt(paint + 2) + i)), target);
                }
            }
            case 2, 3, 4, 5, 6, 7, 8, 9 -> target.fill(colors.paint(paint, target.toImage));
            case 10 -> paintGraph(colors.follow(paint, 1), target.inside(outlines.apply(colr.getChar(paint + 4))));
            case 11 -> paintGlyph(colr.getChar(paint + 1), target);
            case 32 -> paintComposite(paint, target);
            default -> paintGraph(colors.follow(paint, 1), target.under(transform(paint)));
        }
    }

    private void paintComposite(int paint, Target target) {
        Target backdrop = target.onBlankImage();
        paintGraph(colors.follow(paint, 5), backdrop);
        int mode = Byte.toUnsignedInt(colr.get(paint + 4));
        if (mode < RULES.size()) {
            Target source = target.onBlankImage();
            paintGraph(colors.follow(paint, 1), source);
            backdrop.take(source, RULES.get(mode));
        }
        target.take(backdrop, AlphaComposite.SRC_OVER);
    }

    /** Each odd format is the one before it, with variations that do not matter here. */
    private AffineTransform transform(int paint) {
        double first = colors.fraction(paint + 4);
        return switch (colr.get(paint) & ~1) {
            case 12 ->
                new AffineTransform(IntStream.range(0, 6)
                        .mapToDouble(i -> colr.getInt(colors.follow(paint, 4) + 4 * i) / 65536.0)
                        .toArray());
            case 14 -> AffineTransform.getTranslateInstance(colr.getShort(paint + 4), colr.getShort(paint + 6));
            case 16 -> AffineTransform.getScaleInstance(first, colors.fraction(paint + 6));
            case 18 -> about(paint + 8, AffineTransform.getScaleInstance(first, colors.fraction(paint + 6)));
            case 20 -> AffineTransform.getScaleInstance(first, first);
            case 22 -> about(paint + 6, AffineTransform.getScaleInstance(first, first));
            case 24 -> AffineTransform.getRotateInstance(Math.PI * first);
            case 26 -> about(paint + 6, AffineTransform.getRotateInstance(Math.PI * first));
            case 28 -> skew(paint);
            default -> about(paint + 8, skew(paint));
        };
    }

    private AffineTransform skew(int paint) {
        return AffineTransform.getShearInstance(
                -Math.tan(Math.PI * colors.fraction(paint + 4)), Math.tan(Math.PI * colors.fraction(paint + 6)));
    }

    private AffineTransform about(int centre, AffineTransform change) {
        return Affine.of(change)
                .about(new Point(colr.getShort(centre), colr.getShort(centre + 2)))
                .toAwt();
    }
}
