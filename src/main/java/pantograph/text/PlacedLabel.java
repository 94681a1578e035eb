package pantograph.text;

import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;

/** A label set inside an area of its node's local space. */
public record PlacedLabel(Label label, TextBlock block, LabelFrame frame) {
    /** Between the text and the edge of the area. */
    public static final double PADDING = 4;

    /** So that text which was fitted exactly does not wrap because of rounding. */
    private static final double SLACK = 0.01;

    /** Plain letters in a squashed space take up to this many times their usual room in it; beyond that they shrink. */
    private static final double MOST_ROOM = 2;

    public static PlacedLabel of(Label label, LabelFrame frame) {
        double room = readingArea(frame).width() - 2 * PADDING;
        double width = label.wrap() ? room + SLACK : Double.POSITIVE_INFINITY;
        TextBlock block = frame.kind() == LabelFrame.Kind.COMPARTMENTS
                ? TextBlock.inCompartments(label.text(), label.align(), width, room - 2 * PADDING)
                : TextBlock.of(label.text(), label.align(), width);
        if (label.place().clipped()) {
            double spare = block.box().height() - (readingArea(frame).height() - 2 * PADDING);
            double top = spare * label.verticalAlign().share()
                    - PADDING
                    - label.place().shift().y();
            block = block.showing(top, top + readingArea(frame).height());
        }
        return new PlacedLabel(label, block, frame);
    }

    /** In a frame that just holds the text, centred on a point. */
    public PlacedLabel centredOn(Point centre) {
        Box area = block.box().grown(PADDING);
        return new PlacedLabel(
                label, block, new LabelFrame(area.moved(centre.minus(area.centre())), LabelFrame.Kind.ALONG_LINE));
    }

    private static Affine turn(LabelFrame frame) {
        return frame.kind() == LabelFrame.Kind.SIDEWAYS
                ? Affine.rotate(-90).about(frame.area().centre())
                : Affine.IDENTITY;
    }

    private static Box readingArea(LabelFrame frame) {
        return frame.kind() == LabelFrame.Kind.SIDEWAYS ? turn(frame).map(frame.area()) : frame.area();
    }

    /** From the block's space to the node's. It undoes any mirror above, and whatever else the label is kept from. */
    public Affine blockToLocal(Affine localToPage) {
        if (isUprightCaption()) {
            Affine level =
                    Affine.translate(Point.ORIGIN.minus(block.box().centre())).then(correction(localToPage));
            double outwards = (level.map(block.box()).height() / 2 + PADDING)
                    * (1 - 2 * label.verticalAlign().share());
            return level.thenTranslate(captionEdge().x(), captionEdge().y() + outwards);
        }
        if (hasFixedPlace() && !localToPage.mirrors()) {
            return placement();
        }
        return placement()
                .then(correction(localToPage.times(turn(frame))).about(pivot()))
                .then(turn(frame));
    }

    /** Whether {@link #blockToLocal} is the same for all matrices that do not mirror. */
    public boolean hasFixedPlace() {
        return !label.upright()
                && !label.readable()
                && frame.kind() != LabelFrame.Kind.SIDEWAYS
                && frame.kind() != LabelFrame.Kind.ALONG_LINE;
    }

    /** What the text is turned or mirrored about. Outside its shape it stays put, or it would come away from it. */
    private Point pivot() {
        return label.place().position().isOutside()
                ? placement().map(block.box()).centre()
                : frame.area().centre();
    }

    /** The box around the text, in the space that {@code pageToTarget} leads to. */
    public Box bounds(Affine localToPage, Affine pageToTarget) {
        return localToPage.then(pageToTarget).times(blockToLocal(localToPage)).map(block.box());
    }

    private boolean isUprightCaption() {
        return label.upright() && frame.kind() == LabelFrame.Kind.CAPTION;
    }

    private Point captionEdge() {
        return frame.area().at(0.5, label.verticalAlign().share());
    }

    /** The lines between compartments, from edge to edge, in the block's space. */
    public Outline rules() {
        if (block.rules().isEmpty()) {
            return Outline.EMPTY;
        }
        Box span = frame.area().moved(new Vec(-placement().e(), 0));
        return block.rules().stream()
                .map(y -> Outline.line(new Point(span.minX(), y), new Point(span.maxX(), y)))
                .reduce(Outline.EMPTY, Outline::plus);
    }

    private Affine placement() {
        boolean compartments = frame.kind() == LabelFrame.Kind.COMPARTMENTS;
        Box area = readingArea(frame);
        Box inner = compartments
                ? new Box(area.minX() + PADDING, area.minY() + 1, area.maxX() - PADDING, area.maxY()).grown(-PADDING)
                : area.grown(-PADDING);
        return Affine.translate(
                inner.minX()
                        + (inner.width() - block.box().width()) * label.align().share(),
                inner.minY()
                        + (inner.height() - block.box().height())
                                * label.verticalAlign().share());
    }

    private Affine correction(Affine localToPage) {
        if (label.upright()) {
            return plain(localToPage, 0);
        }
        boolean backwards = readsBackwards(localToPage);
        if (label.readable()) {
            return plain(localToPage, localToPage.xAxis().angle() + (backwards ? 180 : 0));
        }
        double hand = localToPage.mirrors() ? -1 : 1;
        double flip = backwards && (hand < 0 || frame.kind() == LabelFrame.Kind.ALONG_LINE) ? -1 : 1;
        return Affine.scale(flip, flip * hand);
    }

    /** Whether a line of text under this matrix runs from right to left, or straight down. */
    public static boolean readsBackwards(Affine localToPage) {
        Vec reading = localToPage.xAxis().unit();
        return Math.abs(reading.x()) < 1e-9 ? reading.y() > 0 : reading.x() < 0;
    }

    /** What leaves letters on the page at this angle, neither leaning nor squashed. */
    private static Affine plain(Affine localToPage, double degrees) {
        Affine axes = new Affine(localToPage.a(), localToPage.b(), localToPage.c(), localToPage.d(), 0, 0);
        Affine wanted =
                Affine.rotate(degrees).thenScale(Math.min(axes.meanStretch(), MOST_ROOM * axes.smallestStretch()));
        return axes.inverse().map(wanted::then).orElse(Affine.IDENTITY);
    }

    /** The size that the frame's area needs to hold the text. */
    public Vec neededSize() {
        double margin = frame.kind() == LabelFrame.Kind.COMPARTMENTS ? 2 * PADDING : 0;
        return new Vec(block.box().width() + 2 * PADDING + margin, block.box().height() + 2 * PADDING + margin / 2);
    }

    /** The block with room for accents and italics, which reach beyond their lines. */
    public Box ink() {
        return block.box().grown(0.3 * block.box().height() / block.lineCount());
    }

    /** A local box that holds the text whatever {@link #blockToLocal} is given. */
    public Box reach() {
        if (isUprightCaption()) {
            return Box.around(captionEdge(), MOST_ROOM * Math.hypot(ink().width(), ink().height()) + PADDING);
        }
        Box placed = placement().then(turn(frame)).map(ink().union(rules().bounds()));
        Point centre = turn(frame).map(pivot());
        if (label.upright() || label.readable()) {
            return Box.around(
                    centre,
                    MOST_ROOM
                            * placed.corners().stream()
                                    .mapToDouble(centre::distanceTo)
                                    .max()
                                    .orElseThrow());
        }
        return placed.union(new Affine(-1, 0, 0, -1, 2 * centre.x(), 2 * centre.y()).map(placed));
    }
}
