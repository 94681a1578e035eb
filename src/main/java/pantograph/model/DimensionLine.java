package pantograph.model;

import java.awt.geom.Arc2D;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;

/**
 * Shows a length, an angle or a radius. It stores where its points are and what it reads, so it is painted without looking at
 * anything else; the editor keeps both up to date. A length is measured along the local x axis.
 *
 * @param spots the two ends; the centre and a point of the rim; or the vertex and a point on each arm
 * @param offset from the first spot to the line, or the radius of the arc
 * @param reading the part of the label that is the measurement
 */
public record DimensionLine(Measure measure, List<Spot> spots, double offset, String reading) implements Content {
    private static final double HEAD = 8;
    private static final double GAP = 3;
    private static final Style STYLE = Style.DEFAULT.withPen(Pen.DEFAULT.withWidth(0.75));
    private static final Label LABEL = Label.ABOVE.withText(RichText.of("", TextStyle.DEFAULT.withSize(12)));

    public enum Measure {
        /** Between two points, turning with them. */
        LENGTH,
        /** Between two points, along a fixed direction. */
        SPAN,
        RADIUS,
        ANGLE
    }

    /**
     * A point in local space, which may be bound to a node.
     *
     * @param node empty if it is free
     * @param knot which point of a path it is on, counted through all contours; else -1, and {@code shares} of the box count
     */
    public record Spot(Point at, String node, Point shares, int knot) {
        public static Spot free(Point at) {
            return new Spot(at, "", Point.ORIGIN, -1);
        }

        public Spot movedTo(Point changed) {
            return new Spot(
                    new Point(Numbers.storable(changed.x()), Numbers.storable(changed.y())), node, shares, knot);
        }

        public Spot boundTo(String other) {
            return other.isEmpty() ? free(at) : new Spot(at, other, shares, knot);
        }
    }

    public DimensionLine {
        if (spots.size() != (measure == Measure.ANGLE ? 3 : 2)) {
            throw new RefusedException("An angle has three points, and any other dimension two.");
        }
        spots = List.copyOf(spots);
        offset = Numbers.storable(offset);
    }

    public static Optional<DimensionLine> of(Node node) {
        return node.content() instanceof DimensionLine line ? Optional.of(line) : Optional.empty();
    }

    public Point point(int index) {
        return spots.get(index).at;
    }

    public DimensionLine withSpots(UnaryOperator<Spot> change) {
        return new DimensionLine(measure, spots.stream().map(change).toList(), offset, reading);
    }

    public DimensionLine withOffset(double changed) {
        return new DimensionLine(measure, spots, changed, reading);
    }

    public DimensionLine withReading(String changed) {
        return new DimensionLine(measure, spots, offset, changed);
    }

    /** From the first arm to the second, the shorter way round. */
    public double sweep() {
        return Angles.normalize(
                point(2).minus(point(0)).angle() - point(1).minus(point(0)).angle());
    }

    /** What it should read on a page that is measured so. */
    public String measured(Drafting drafting) {
        return switch (measure) {
            case LENGTH, SPAN -> drafting.format(Math.abs(point(1).x() - point(0).x()));
            case RADIUS -> "R " + drafting.format(point(0).distanceTo(point(1)));
            case ANGLE -> Numbers.display(Numbers.roundTo(Math.abs(sweep()), 0.1), 1) + "°";
        };
    }

    /** The middle of its line or arc, where the label is. */
    public Point middle() {
        return switch (measure) {
            case LENGTH, SPAN -> new Point((point(0).x() + point(1).x()) / 2, point(0).y() + offset);
            case RADIUS -> point(0).towards(point(1), 0.5);
            case ANGLE -> onArc(0.5, offset);
        };
    }

    private Point onArc(double share, double radius) {
        return point(0).plus(Vec.polar(radius, point(1).minus(point(0)).angle() + share * sweep()));
    }

    @Override
    public Artwork artwork() {
        return switch (measure) {
            case LENGTH, SPAN -> straight();
            case RADIUS ->
                new Artwork(
                        Outline.EMPTY,
                        Outline.EMPTY,
                        Outline.line(point(0), point(1)),
                        head(point(1), point(0).minus(point(1))));
            case ANGLE -> curved();
        };
    }

    private Artwork straight() {
        Point from = new Point(point(0).x(), middle().y());
        Point to = new Point(point(1).x(), middle().y());
        // Heads that have no room between the ends point at them from outside.
        Vec inwards = new Vec(from.x() <= to.x() ? 1 : -1, 0).times(from.distanceTo(to) < 2.5 * HEAD ? -1 : 1);
        Outline lines = Outline.line(from, to).plus(extension(point(0), from)).plus(extension(point(1), to));
        return new Artwork(
                Outline.EMPTY, Outline.EMPTY, lines, head(from, inwards).plus(head(to, inwards.times(-1))));
    }

    private Artwork curved() {
        double radius = Math.abs(offset);
        Arc2D arc = new Arc2D.Double(
                Box.around(point(0), radius).toAwt(), -point(1).minus(point(0)).angle(), -sweep(), Arc2D.OPEN);
        Outline lines = Outline.of(arc);
        Outline heads = Outline.EMPTY;
        double headShare = Math.min(0.5, HEAD / Math.max(1e-9, radius * Math.toRadians(Math.abs(sweep()))));
        for (int end = 0; end <= 1; end++) {
            Point tip = onArc(end, radius);
            heads = heads.plus(
                    head(tip, onArc(Math.abs(end - headShare), radius).minus(tip)));
            lines = lines.plus(
                    point(0).distanceTo(point(1 + end)) < radius ? extension(point(1 + end), tip) : Outline.EMPTY);
        }
        return new Artwork(Outline.EMPTY, Outline.EMPTY, lines, heads);
    }

    /** From just off what is measured to just past the line. */
    private static Outline extension(Point measured, Point onLine) {
        Vec way = onLine.minus(measured);
        return way.length() <= GAP
                ? Outline.EMPTY
                : Outline.line(
                        measured.plus(way.unit().times(GAP)),
                        onLine.plus(way.unit().times(GAP)));
    }

    private static Outline head(Point tip, Vec back) {
        Vec shaft = back.unit().times(HEAD);
        Vec side = shaft.perpendicular().times(0.22);
        return Outline.polygon(
                List.of(tip, tip.plus(shaft).plus(side), tip.plus(shaft).plus(side.times(-1))));
    }

    @Override
    public Kind kind() {
        return Kind.DIMENSION;
    }

    @Override
    public Outline outline() {
        return artwork().all();
    }

    @Override
    public Box box() {
        return outline().bounds();
    }

    @Override
    public Content stretched(double sx, double sy) {
        return withSpots(spot -> spot.movedTo(Affine.scale(sx, sy).map(spot.at).tidied()));
    }

    @Override
    public LabelFrame labelFrame() {
        return new LabelFrame(Box.around(middle(), 0), LabelFrame.Kind.ALONG_LINE);
    }

    @Override
    public Style defaultStyle() {
        return STYLE;
    }

    @Override
    public Label defaultLabel() {
        return LABEL;
    }

    @Override
    public boolean hasInside() {
        return false;
    }
}
