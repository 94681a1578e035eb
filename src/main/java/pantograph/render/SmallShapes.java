package pantograph.render;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Segment;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polygons;
import pantograph.geometry.path.Polyline;
import pantograph.model.Artwork;
import pantograph.model.Content;
import pantograph.model.IconShape;
import pantograph.model.Symbol;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.route.Wire;
import pantograph.scene.Miniature;
import pantograph.scene.SceneNode;
import pantograph.text.TextBlock;

/**
 * The levels of detail: what is too small for its details to show is painted straight into the pixels, with the same
 * amount of each ink. Nothing is left out. The choice depends only on a shape's size, never on the tile.
 */
final class SmallShapes {
    /** In pixels. Up to this size a shape is worked out pixel by pixel. */
    private static final double PLAIN = 28;

    private static final double SPECK = Speck.LARGEST_SHAPE;

    /** Up to this width a stroke is a hairline with less ink. */
    private static final double HAIRLINE = 0.5;

    /** Up to this width the corners and ends of a stroke need not be exact. */
    private static final double FINE_LINE = 1;

    private final Pixels pixels;
    private final SmallPolygons polygons;
    private final Splat splat;
    private final Lighting lighting;

    /** Pairs of a colour and how it is shown, by its hash. */
    private final int[] lit = new int[128];

    SmallShapes(Pixels pixels, Lighting lighting) {
        this.pixels = pixels;
        this.splat = new Splat(pixels);
        this.polygons = new SmallPolygons(pixels);
        this.lighting = lighting;
    }

    /** False, having painted nothing, if the shape needs its full detail. */
    boolean paintBody(SceneNode node, Affine toDevice, float opacity) {
        Content content = node.node().content();
        Style style = node.node().style();
        double scale = Speck.stretchOf(toDevice);
        double strokeWidth = Speck.strokeWidthOf(style);
        Box box = node.localBounds();
        double size = (box.longerSide() + strokeWidth) * scale;
        boolean plain = content instanceof Content.Rect || content instanceof Content.Ellipse;
        if (plain && (size <= SPECK || (size <= PLAIN && isFlat(style) && isSquare(toDevice)))) {
            splat.inks(argb(style.fill()), argb(style.stroke()), opacity, seed(toDevice, box));
            splat(
                    toDevice,
                    box,
                    content instanceof Content.Rect rect ? rect.radius() : Double.POSITIVE_INFINITY,
                    strokeWidth * Speck.inkedShare(style.pen()));
            return true;
        }
        if (size <= SPECK && Speck.hasBody(content)) {
            paint(Speck.ofBody(node, Affine.IDENTITY, null), toDevice, opacity);
            return true;
        }
        boolean filled = content.hasInside() && style.fill().isVisible();
        if (content.isPicture() || strokeWidth * scale > FINE_LINE) {
            return false;
        }
        if (strokeWidth == 0 && !filled && content.isFreeText()) {
            return true;
        }
        boolean area = content.hasInside();

        if (style.pen().period() * scale > SPECK
                || (size > SPECK && !isFlat(style.pen().dashes().isEmpty() ? style : style.withPen(Pen.DEFAULT)))) {
            return false;
        }
        if (area && size <= PLAIN) {
            paintPolygons(node, box, toDevice, opacity, strokeWidth);
            return true;
        }
        if (plain
                || filled
                || strokeWidth * scale > HAIRLINE
                || content instanceof Symbol
                || content instanceof IconShape) {
            return false;
        }
        paintThin(node, toDevice, opacity, strokeWidth);
        return true;
    }

    void paint(@Nullable Speck first, Affine m, float opacity) {
        for (Speck s = first; s != null; s = s.next) {
            double x = m.a() * s.x + m.c() * s.y + m.e();
            double y = m.b() * s.x + m.d() * s.y + m.f();
            splat.inks(shown(s.fill), shown(s.stroke), opacity * s.opacity, seed(x, y, s.width));
            splat.place(
                    x,
                    y,
                    m.a() * s.a + m.c() * s.b,
                    m.b() * s.a + m.d() * s.b,
                    m.a() * s.c + m.c() * s.d,
                    m.b() * s.c + m.d() * s.d);
            splat.paint(s.width, s.height, s.radius, s.strokeWidth);
        }
    }

    private void splat(Affine m, Box box, double radius, double strokeWidth) {
        double x = (box.minX() + box.maxX()) / 2;
        double y = (box.minY() + box.maxY()) / 2;
        splat.place(m.a() * x + m.c() * y + m.e(), m.b() * x + m.d() * y + m.f(), m.a(), m.b(), m.c(), m.d());
        splat.paint(box.width(), box.height(), radius, strokeWidth);
    }

    private int shown(int argb) {
        if (lighting == Lighting.DAY || argb == 0) {
            return argb;
        }
        int slot = 2 * ((argb * 0x9e3779b9) >>> 26);
        if (lit[slot] != argb) {
            lit[slot] = argb;
            lit[slot + 1] = lighting.argb(new Rgba(argb));
        }
        return lit[slot + 1];
    }

    /** In the order of {@link Brush#paintBody}. */
    private void paintPolygons(SceneNode node, Box box, Affine toDevice, float opacity, double strokeWidth) {
        Style style = node.node().style();
        Miniature.Form form = requireNonNull(node.miniature(true).form());
        int stroke = argb(style.stroke());
        int seed = seed(toDevice, box);
        polygons.place(toDevice, box);
        fill(form.body(), argb(style.fill()), opacity, seed);
        fill(form.shade(), stroke, opacity * (float) Artwork.SHADE_OPACITY, seed);
        fill(form.solids(), stroke, opacity, seed);
        if (strokeWidth > 0) {
            boolean capped = style.pen().cap() != Pen.Cap.BUTT;
            polygons.addStroke(form.body(), (float) strokeWidth / 2, capped);
            polygons.addStroke(form.lines(), (float) strokeWidth / 2, capped);
            polygons.paint(stroke, opacity * (float) Speck.inkedShare(style.pen()), seed);
        }
    }

    private void fill(Polygons inside, int argb, float opacity, int seed) {
        if (inside.count() > 0 && argb >>> 24 > 0) {
            polygons.addInside(inside);
            polygons.paint(argb, opacity, seed);
        }
    }

    /** Lines of any length, with their arrowheads. */
    private void paintThin(SceneNode node, Affine toDevice, float opacity, double strokeWidth) {
        Style style = node.node().style();
        Artwork art = node.artwork();
        int stroke = argb(style.stroke());
        speck(art.solids(), stroke, toDevice, opacity);
        Wire wire = node.wire();
        for (Segment segment : (wire == null ? art.stroked() : wire.line().plus(wire.heads())).segments()) {
            hairline(
                    segment,
                    toDevice,
                    strokeWidth * Speck.inkedShare(style.pen()),
                    stroke,
                    opacity * (stroke >>> 24) / 255.0,
                    0);
        }
    }

    private void speck(Outline outline, int argb, Affine toDevice, float opacity) {
        for (Contour contour : outline.contours()) {
            Box box = Outline.of(contour).bounds();
            double covered = Math.abs(Polyline.along(Outline.of(contour)).area()) / (box.width() * box.height());
            if (covered > 0) {
                splat.inks(argb, 0, opacity * (float) Math.min(1, covered), seed(toDevice, box));
                splat(toDevice, box, 0, 0);
            }
        }
    }

    private void hairline(Segment local, Affine toDevice, double width, int argb, double opacity, int depth) {
        Segment segment = local.mapped(toDevice);
        Box hull = segment.hull();
        if (hull.maxX() < pixels.left - 1
                || hull.minX() > pixels.right + 1
                || hull.maxY() < pixels.top - 1
                || hull.minY() > pixels.bottom + 1) {
            return;
        }
        if (segment.isLine() || depth == 24 || segment.bulge() < 0.1) {
            pixels.line(
                    segment.start(),
                    segment.end(),
                    ThinStroke.widthAlong(local.end().minus(local.start()), width, toDevice),
                    argb,
                    opacity);
        } else {
            hairline(local.before(0.5), toDevice, width, argb, opacity, depth + 1);
            hairline(local.after(0.5), toDevice, width, argb, opacity, depth + 1);
        }
    }

    /** False, having painted nothing, if the letters are large enough to tell apart. */
    boolean paintText(TextBlock block, Affine toDevice, float opacity) {
        boolean small = Speck.scaleLimit(block, toDevice) >= 1;
        if (small) {
            paint(Speck.ofText(block, Affine.IDENTITY), toDevice, opacity);
        }
        return small;
    }

    private static boolean isFlat(Style style) {
        return style.fill() instanceof Rgba
                && style.stroke() instanceof Rgba
                && style.shadow() == null
                && style.hatch() == Style.Hatch.NONE
                && style.pen().dashes().isEmpty();
    }

    /** Coverage is measured along two normals, which is right only if they are nearly square to each other. */
    private static boolean isSquare(Affine matrix) {
        return Math.abs(matrix.a() * matrix.c() + matrix.b() * matrix.d()) < 0.1 * Math.abs(matrix.determinant());
    }

    private int argb(Ink ink) {
        return shown(Speck.meanOf(ink));
    }

    private static int seed(Affine toDevice, Box box) {
        return seed(toDevice.e(), toDevice.f(), (float) box.maxX());
    }

    /** From the place within a pixel, coarsely, so that it stays the same when the view is panned by whole pixels. */
    private static int seed(double x, double y, float size) {
        return ((int) ((long) (x * 256 + 0x1p40 + 0.37) & 255) << 8 | (int) ((long) (y * 256 + 0x1p40 + 0.37) & 255))
                + Float.floatToRawIntBits(size);
    }
}
