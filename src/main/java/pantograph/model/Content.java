package pantograph.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.style.Style;

/** What a node is. Its one outline, in local space, serves painting, picking, bounds and export. */
public sealed interface Content extends Traits
        permits Content.Sized, Content.Group, Content.Path, Composite, Connector, DimensionLine, Instance {

    Kind kind();

    /** The name in files and in {@code inspect}. */
    default String type() {
        return kind().type();
    }

    /** The name for people. */
    default String title() {
        return kind().title();
    }

    Outline outline();

    /** The tight box of the outline. */
    Box box();

    /** With its geometry stretched about the local origin by positive factors. */
    Content stretched(double sx, double sy);

    default Style defaultStyle() {
        return Style.DEFAULT;
    }

    default Label defaultLabel() {
        return Label.CENTRED;
    }

    /** The outline, sorted by how each part is painted. */
    default Artwork artwork() {
        return Artwork.of(outline());
    }

    default LabelFrame labelFrame() {
        return LabelFrame.plain(box());
    }

    /** The curves that editing its points starts from. */
    default Outline editableOutline() {
        return outline();
    }

    /** Unchanged if it has no {@link #cornerRadius}. */
    default Content withCornerRadius(double radius) {
        return this;
    }

    /** Unchanged if it has no {@link #detail}. */
    default Content withDetail(double length) {
        return this;
    }

    /** The plain nodes that it stands for, in its local space; none unless it {@link #hasParts}. */
    default Page parts(Resources resources) {
        return Document.blank().pages().get(0);
    }

    /** With one of its {@link #parts} changed, as far as it can keep such a change. */
    default Content withPart(String path, UnaryOperator<Node> change, Resources resources) {
        return this;
    }

    default Optional<Composite> composite() {
        return Optional.empty();
    }

    /** Roughly the memory that it does not share with another content. */
    default long bytesApartFrom(Content other) {
        return 40;
    }

    /** Content that spans (0, 0) to (width, height). */
    sealed interface Sized extends Content permits Rect, Ellipse, Line, Text, Image, Symbol, IconShape, UnknownShape {
        double width();

        double height();

        Sized withSize(double width, double height);

        @Override
        default Box box() {
            return new Box(0, 0, width(), height());
        }

        @Override
        default Outline outline() {
            return Outline.rectangle(box(), 0);
        }

        @Override
        default Content stretched(double sx, double sy) {
            return withSize(
                    Numbers.storable(Numbers.tidyFactor(width() * sx)),
                    Numbers.storable(Numbers.tidyFactor(height() * sy)));
        }
    }

    /**
     * Has no outline of its own. Clicks pass through a layer to what is in it, and it stays when emptied.
     *
     * @param clip the children show only inside it, unless it is empty
     */
    record Group(boolean layer, Outline clip) implements Content {
        public static final Group PLAIN = new Group(false, Outline.EMPTY);
        public static final Group LAYER = new Group(true, Outline.EMPTY);

        public Group {
            clip = clip.storable();
        }

        @Override
        public Kind kind() {
            return Kind.GROUP;
        }

        @Override
        public String title() {
            return layer ? "Layer" : kind().title();
        }

        @Override
        public boolean isLayer() {
            return layer;
        }

        @Override
        public Outline outline() {
            return Outline.EMPTY;
        }

        @Override
        public Box box() {
            return Box.EMPTY;
        }

        @Override
        public Content stretched(double sx, double sy) {
            return clip.isEmpty()
                    ? this
                    : new Group(
                            layer,
                            clip.withPoints(
                                    point -> Affine.scale(sx, sy).map(point).tidied()));
        }

        @Override
        public Style defaultStyle() {
            return Style.BARE;
        }

        @Override
        public boolean hasInside() {
            return false;
        }
    }

    record Rect(double width, double height, double radius) implements Sized {
        @Override
        public Kind kind() {
            return Kind.RECT;
        }

        @Override
        public boolean canBecomePath() {
            return true;
        }

        @Override
        public boolean followsItself() {
            return true;
        }

        @Override
        public OptionalDouble cornerRadius() {
            return OptionalDouble.of(radius);
        }

        @Override
        public Content withCornerRadius(double changed) {
            return new Rect(width, height, changed);
        }

        @Override
        public Outline outline() {
            return Outline.rectangle(box(), radius);
        }

        @Override
        public Sized withSize(double newWidth, double newHeight) {
            return new Rect(newWidth, newHeight, radius);
        }
    }

    record Ellipse(double width, double height) implements Sized {
        @Override
        public Kind kind() {
            return Kind.ELLIPSE;
        }

        @Override
        public boolean canBecomePath() {
            return true;
        }

        @Override
        public boolean followsItself() {
            return true;
        }

        /** With the four points that people expect. */
        @Override
        public Outline editableOutline() {
            return Outline.ellipse(box(), 4);
        }

        @Override
        public Outline outline() {
            return Outline.ellipse(box(), 8);
        }

        @Override
        public LabelFrame labelFrame() {
            return LabelFrame.plain(Affine.scale(0.8).about(box().centre()).map(box()));
        }

        @Override
        public Sized withSize(double newWidth, double newHeight) {
            return new Ellipse(newWidth, newHeight);
        }
    }

    /** From the origin to (width, height). The line tool makes level ones and turns them. */
    record Line(double width, double height) implements Sized {
        @Override
        public Kind kind() {
            return Kind.LINE;
        }

        @Override
        public boolean canBecomePath() {
            return true;
        }

        @Override
        public boolean isStraightLine() {
            return true;
        }

        public Point end() {
            return new Point(width, height);
        }

        @Override
        public Outline outline() {
            return Outline.line(Point.ORIGIN, end());
        }

        @Override
        public boolean hasInside() {
            return false;
        }

        @Override
        public Label defaultLabel() {
            return Label.ABOVE;
        }

        @Override
        public LabelFrame labelFrame() {
            return new LabelFrame(box(), LabelFrame.Kind.ALONG_LINE);
        }

        @Override
        public Sized withSize(double newWidth, double newHeight) {
            return new Line(newWidth, newHeight);
        }
    }

    /** Free text: a box that shows only its label. */
    record Text(double width, double height) implements Sized {
        @Override
        public Kind kind() {
            return Kind.TEXT;
        }

        @Override
        public boolean isFreeText() {
            return true;
        }

        @Override
        public boolean isPickedByBox() {
            return true;
        }

        @Override
        public Style defaultStyle() {
            return Style.BARE;
        }

        @Override
        public Label defaultLabel() {
            return Label.FREE;
        }

        @Override
        public Sized withSize(double newWidth, double newHeight) {
            return new Text(newWidth, newHeight);
        }
    }

    record Image(double width, double height, Picture picture) implements Sized {
        @Override
        public Kind kind() {
            return Kind.IMAGE;
        }

        @Override
        public boolean isPicture() {
            return true;
        }

        @Override
        public boolean canChangeKind() {
            return false;
        }

        @Override
        public boolean keepsProportions(boolean atCorner) {
            return atCorner;
        }

        @Override
        public Style defaultStyle() {
            return Style.BARE;
        }

        @Override
        public Sized withSize(double newWidth, double newHeight) {
            return new Image(newWidth, newHeight, picture);
        }

        @Override
        public long bytesApartFrom(Content other) {
            return other instanceof Image image && Sharing.same(image.picture, picture) ? 0 : picture.size();
        }
    }

    record Path(Outline outline) implements Content {
        public Path {
            if (outline.isEmpty()) {
                throw new IllegalArgumentException("a path needs at least one segment");
            }
            outline = outline.storable();
        }

        @Override
        public Kind kind() {
            return Kind.PATH;
        }

        @Override
        public boolean isPath() {
            return true;
        }

        @Override
        public boolean isOpenPath() {
            return !outline.isClosed();
        }

        @Override
        public long bytesApartFrom(Content other) {
            return 120L
                    * outline.contours().stream()
                            .mapToInt(contour -> contour.knots().size())
                            .sum();
        }

        @Override
        public Box box() {
            return outline.bounds();
        }

        @Override
        public LabelFrame labelFrame() {
            Box box = box();
            // The less of its box a path covers, the further in its label keeps; as for a rectangle, an ellipse, a
            // diamond.
            double covered = Math.abs(Polyline.along(outline).area()) / (box.width() * box.height());
            return LabelFrame.plain(Affine.scale(covered > 0.9 ? 1 : covered > 0.65 ? 0.8 : 0.67)
                    .about(box.centre())
                    .map(box));
        }

        @Override
        public Content stretched(double sx, double sy) {
            return new Path(
                    outline.withPoints(point -> Affine.scale(sx, sy).map(point).tidied()));
        }
    }
}
