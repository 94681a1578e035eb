package pantograph.render;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Content;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;
import pantograph.scene.Miniature;
import pantograph.scene.SceneNode;
import pantograph.text.Piece;
import pantograph.text.PlacedLabel;
import pantograph.text.TextBlock;

/**
 * A box or ellipse that stands for a shape, or for a line of text, that is too small to show its form. It has all that
 * painting needs in one place in memory, where a shape has it in a dozen.
 */
final class Speck {
    /** In pixels. Up to this size any shape is taken for a box with as much ink, and a gradient for its mean. */
    static final double LARGEST_SHAPE = 3;

    /** Up to this size on screen a font is a grey bar, unless the text is longer than any screen. */
    private static final double LARGEST_FONT = 3.5;

    private static final double LONGEST_TEXT = 4096;

    /** How much of a line's box ordinary text inks. */
    private static final float TEXT_DENSITY = 0.19f;

    // Its middle and its axes, in the space that it was made for.
    final double x;
    final double y;
    final float a;
    final float b;
    final float c;
    final float d;

    final float width;
    final float height;

    /** Infinite for an ellipse. */
    final float radius;

    final float strokeWidth;
    final int fill;
    final int stroke;
    final float opacity;

    /** It stands for its shape at up to so many pixels for a unit of its space. */
    final float largestScale;

    /** What is painted over it for the same shape. */
    final @Nullable Speck next;

    private record Inks(int fill, int stroke, double strokeWidth, double opacity) {
        static Inks flat(int argb, double opacity) {
            return new Inks(argb, 0, 0, opacity);
        }
    }

    private Speck(Affine toSpace, Box box, double radius, Inks inks, double largestScale, @Nullable Speck next) {
        Point middle = toSpace.map(box.centre());
        x = middle.x();
        y = middle.y();
        a = (float) toSpace.a();
        b = (float) toSpace.b();
        c = (float) toSpace.c();
        d = (float) toSpace.d();
        width = (float) box.width();
        height = (float) box.height();
        this.radius = (float) radius;
        strokeWidth = (float) inks.strokeWidth;
        fill = inks.fill;
        stroke = inks.stroke;
        opacity = (float) inks.opacity;
        this.largestScale =
                (float) (next == null || largestScale < next.largestScale ? largestScale : next.largestScale);
        this.next = next;
    }

    /** A whole node in its parent's space, if it is simple enough, and small enough at this scale. Its labels hold only where nothing mirrors. */
    static @Nullable Speck ofNode(SceneNode shown, double scale) {
        Node node = shown.node();
        if (!shown.children().isEmpty()
                || !shown.isVisible()
                || node.style().opacity() != 1
                || !hasBody(node.content())) {
            return null;
        }
        Affine toParent = shown.localToParent();
        if (scaleLimit(shown, toParent) < scale) {
            return null;
        }
        Speck text = null;
        if (shown.hasLabels()) {
            PlacedLabel label = requireNonNull(shown.labels().get(LabelSlot.MAIN));
            if (!label.hasFixedPlace() || toParent.mirrors() || !label.rules().isEmpty()) {
                return null;
            }
            text = ofText(label.block(), toParent.times(label.blockToLocal(Affine.IDENTITY)));
        }
        return ofBody(shown, toParent, text);
    }

    static boolean hasBody(Content content) {
        return content.hasInside() && !content.isPicture();
    }

    static double scaleLimit(SceneNode shown, Affine toSpace) {
        return LARGEST_SHAPE
                / ((shown.localBounds().longerSide()
                                + strokeWidthOf(shown.node().style()))
                        * stretchOf(toSpace));
    }

    /** The length of the longer axis. */
    static double stretchOf(Affine m) {
        double across = m.a() * m.a() + m.b() * m.b();
        double down = m.c() * m.c() + m.d() * m.d();
        return Math.sqrt(across > down ? across : down);
    }

    static double strokeWidthOf(Style style) {
        return style.hasStroke() ? style.pen().width() : 0;
    }

    static Speck ofBody(SceneNode shown, Affine toSpace, @Nullable Speck over) {
        Content content = shown.node().content();
        Style style = shown.node().style();
        Box box = shown.localBounds();
        double limit = scaleLimit(shown, toSpace);
        double inked = strokeWidthOf(style) * inkedShare(style.pen());
        if (content instanceof Content.Rect || content instanceof Content.Ellipse) {
            return new Speck(
                    toSpace,
                    box,
                    content.cornerRadius().orElse(Double.POSITIVE_INFINITY),
                    new Inks(meanOf(style.fill()), meanOf(style.stroke()), inked, 1),
                    limit,
                    over);
        }
        Miniature miniature = shown.miniature(false);
        Box all = box.grown(strokeWidthOf(style) / 2);
        double marked = miniature.markArea(inked);
        Speck marks = marked > 0
                ? new Speck(
                        toSpace,
                        all,
                        0,
                        Inks.flat(meanOf(style.stroke()), Math.min(1, marked / (all.width() * all.height()))),
                        limit,
                        over)
                : over;
        Box body = miniature.bodyIn(box);
        double rim =
                miniature.rimLength() == 0 ? 0 : inked * miniature.rimLength() / (2 * (body.width() + body.height()));
        return new Speck(
                toSpace, body, 0, new Inks(meanOf(style.fill()), meanOf(style.stroke()), rim, 1), limit, marks);
    }

    static double scaleLimit(TextBlock block, Affine toSpace) {
        return Math.min(
                        LARGEST_FONT / block.largestSize(),
                        LONGEST_TEXT / block.box().longerSide())
                / toSpace.meanStretch();
    }

    /** Null if it has no letters. */
    static @Nullable Speck ofText(TextBlock block, Affine toSpace) {
        double limit = scaleLimit(block, toSpace);
        Speck top = null;
        for (Piece piece : block.pieces()) {
            top = new Speck(
                    toSpace,
                    piece.bar(),
                    0,
                    Inks.flat(
                            piece.style().color().argb(),
                            TEXT_DENSITY / Piece.BAR_HEIGHT * (piece.style().bold() ? 1.35 : 1)),
                    limit,
                    top);
        }
        for (Piece piece : block.highlighted()) {
            top = new Speck(
                    toSpace,
                    piece.backing(),
                    0,
                    Inks.flat(piece.style().highlight().argb(), 1),
                    limit,
                    top);
        }
        return top;
    }

    static double inkedShare(Pen pen) {
        List<Double> dashes = pen.dashes();
        if (dashes.isEmpty() || pen.period() == 0) {
            return 1;
        }
        return dashes.size() % 2 == 1
                ? 0.5
                : IntStream.range(0, dashes.size() / 2)
                                .mapToDouble(i -> dashes.get(2 * i))
                                .sum()
                        * pen.width()
                        / pen.period();
    }

    static int meanOf(Ink ink) {
        return (ink instanceof Gradient gradient
                        ? gradient.mainColor().mixedWith(gradient.lastColor())
                        : ink.mainColor())
                .argb();
    }
}
