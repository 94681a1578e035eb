package pantograph.format.drawio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.link.Side;

/** Works out the corners that draw.io gives an edge. Its files hold only hints of them. All is on the page. */
record EdgeCourse(CellStyle style, EdgeEnd from, EdgeEnd to, List<Point> hints) {
    /** How far an edge leaves its shape before it turns. */
    private static final double JETTY = 20;

    private static final double BEND_COST = 1000;

    boolean isSquare() {
        return style.get("edgeStyle", "").matches("(orthogonal|segment|elbow|sideToSide|topToBottom)EdgeStyle")
                && !style.flag("noEdgeStyle", false);
    }

    /** From tip to tip. */
    List<Point> points() {
        List<Point> corners = corners();
        boolean square = isSquare() || style.is("edgeStyle", "entityRelationEdgeStyle");
        Point end = to.tipTowards(
                corners.isEmpty() ? from.range().centre() : corners.get(corners.size() - 1), square || to.slides());
        List<Point> points = new ArrayList<>(corners);
        points.add(0, from.tipTowards(corners.isEmpty() ? end : corners.get(0), square || from.slides()));
        points.add(end);
        return points;
    }

    private List<Point> corners() {
        if (hints.isEmpty()
                && from.shape() != null
                && Objects.equals(from.shape(), to.shape())
                && from.fixed() == null
                && to.fixed() == null) {
            return List.of(
                    from.box().at(1, 0.3).plus(JETTY, 0), from.box().at(1, 0.7).plus(JETTY, 0));
        }
        if (style.is("edgeStyle", "entityRelationEdgeStyle")) {
            return sideways();
        }
        if (!isSquare()) {
            return hints;
        }
        List<Point> corners = !style.get("edgeStyle", "").matches("(orthogonal|segment).*")
                ? elbow()
                : hints.isEmpty() ? unhinted() : hinted();
        return corners.stream()
                .filter(corner -> !isInside(from, corner) && !isInside(to, corner))
                .toList();
    }

    private static boolean isInside(EdgeEnd end, Point point) {
        return end.fixed() == null && !end.isOnLifeline() && end.box().contains(point);
    }

    private List<Point> sideways() {
        double reach = style.number("segment", 30);
        return List.of(beside(from, to, reach), beside(to, from, reach));
    }

    private static Point beside(EdgeEnd end, EdgeEnd other, double reach) {
        boolean left = (end.fixed() != null && end.shape() != null)
                ? end.fixed().x() < end.box().centre().x()
                : other.box().maxX() < end.box().minX();
        return end.range().at(left ? 0 : 1, 0.5).plus(left ? -reach : reach, 0);
    }

    /** One middle run, worked out as if it were upright. */
    private List<Point> elbow() {
        Box both = from.box().union(to.box());
        Point hint = hints.isEmpty() ? null : hints.get(0);
        boolean beyondSide = hint != null && (hint.x() < both.minX() || hint.x() > both.maxX());
        boolean beyondTop = hint != null && (hint.y() < both.minY() || hint.y() > both.maxY());
        boolean level = style.is("edgeStyle", "topToBottomEdgeStyle")
                || (style.is("edgeStyle", "elbowEdgeStyle")
                        && !beyondSide
                        && (beyondTop || style.is("elbow", "vertical")));
        Affine turn = level ? Affine.SWAP_AXES : Affine.IDENTITY;
        Box start = turn.map(from.range());
        Box end = turn.map(to.range());
        Point via = hint == null ? null : turn.map(hint);
        double x =
                via == null ? (Math.max(start.minX(), end.minX()) + Math.min(start.maxX(), end.maxX())) / 2 : via.x();
        List<Point> corners = Stream.of(start, end)
                .map(box -> turn.map(new Point(
                        x,
                        via != null && spans(box, via, true)
                                ? via.y()
                                : box.centre().y())))
                .toList();
        boolean swallowed = corners.stream().anyMatch(corner -> isInside(from, corner) || isInside(to, corner));
        double between = (Math.max(start.minY(), end.minY()) + Math.min(start.maxY(), end.maxY())) / 2;
        return swallowed
                ? List.of(corners.get(0), turn.map(new Point(x, via == null ? between : via.y())), corners.get(1))
                : corners;
    }

    /** Whether a level line through the point, or else an upright one, meets the box. */
    private static boolean spans(Box box, Point point, boolean level) {
        Box near = box.grown(box.longerSide() == 0 ? 1 : 0);
        return level
                ? point.y() >= near.minY() && point.y() <= near.maxY()
                : point.x() >= near.minX() && point.x() <= near.maxX();
    }

    /** The runs take turns being level and upright, and each hint gives the next run its one free coordinate. */
    private List<Point> hinted() {
        Point first = hints.get(0);
        Point last = hints.get(hints.size() - 1);
        boolean level = startsLevel(first, last);
        List<Point> corners = new ArrayList<>();
        if (!spans(from.range(), first, level)) {
            corners.add(slid(from.range().centre(), first, level));
        }
        Point corner = slid(from.range().centre(), first, level);
        for (Point hint : hints) {
            level = !level;
            corner = slid(corner, hint, level);
            corners.add(corner);
        }
        if (!spans(to.range(), last, level)) {
            corners.add(slid(to.range().centre(), last, level));
        }
        return corners;
    }

    private boolean startsLevel(Point first, Point last) {
        if (spans(from.range(), first, true) != spans(from.range(), first, false)) {
            return spans(from.range(), first, true);
        }
        if (spans(to.range(), last, true) || spans(to.range(), last, false)) {
            return spans(to.range(), last, hints.size() % 2 == 0);
        }
        return true;
    }

    /** {@code point} moved onto the level or upright line through {@code hint}. */
    private static Point slid(Point point, Point hint, boolean level) {
        return level ? new Point(point.x(), hint.y()) : new Point(hint.x(), point.y());
    }

    /** With no hints, the way with fewest bends between the two sides that draw.io prefers. */
    private List<Point> unhinted() {
        Box start = from.box();
        Box end = to.box();
        Vec gap = new Vec(
                Math.max(end.minX() - start.maxX(), start.minX() - end.maxX()),
                Math.max(end.minY() - start.maxY(), start.minY() - end.maxY()));
        Side across = end.centre().x() > start.centre().x() ? Side.RIGHT : Side.LEFT;
        Side down = end.centre().y() > start.centre().y() ? Side.BOTTOM : Side.TOP;
        Side leaving = from.side().orElse(gap.x() > 0 || gap.y() <= 0 ? across : down);
        Side arriving = to.side().orElse(gap.y() > 0 ? down.opposite() : across.opposite());
        Point tip = from.fixed() != null ? from.fixed() : leaving.on(start, start.centre());
        Point otherTip = to.fixed() != null ? to.fixed() : arriving.on(end, end.centre());
        Point middle = across.on(start, down.on(start, tip))
                .towards(across.opposite().on(end, down.opposite().on(end, tip)), 0.5);
        double jetty = Math.min(JETTY, Math.max(1, Math.max(gap.x(), gap.y()) / 2));
        Point out = leaving.on(start.grown(leaving == arriving.opposite() ? jetty : JETTY), tip);
        Point in = arriving.on(end.grown(leaving == arriving.opposite() ? jetty : JETTY), otherTip);
        Box around = start.union(end).grown(JETTY);
        return Stream.of(middle, out, in, around.at(0, 0), around.at(1, 1))
                .flatMap(via -> Stream.of(true, false)
                        .map(level -> List.of(tip, out, slid(out, via, level), slid(in, via, level), in, otherTip)))
                .min(Comparator.comparingDouble(this::cost))
                .map(EdgeCourse::withoutStraightCorners)
                .map(points ->
                        points.size() > 2 ? points.subList(1, points.size() - 1) : List.of(tip.towards(otherTip, 0.5)))
                .orElseThrow();
    }

    private double cost(List<Point> way) {
        List<Point> points = withoutStraightCorners(way);
        double length = new Polyline(way).length();
        boolean turnsBack = length > new Polyline(points).length() + 1e-6
                && points.size() > 2
                && (way.get(1).minus(way.get(0)).dot(points.get(1).minus(points.get(0))) <= 0
                        || way.get(4)
                                        .minus(way.get(5))
                                        .dot(points.get(points.size() - 2).minus(way.get(5)))
                                <= 0);
        Outline line = new Polyline(points).outline();
        long crossed = Stream.of(from, to)
                .filter(end -> !end.box().grown(-1).isEmpty()
                        && new Polyline(way.subList(1, 5))
                                .outline()
                                .crosses(end.box().grown(-1)))
                .count();
        return Math.rint(length) + BEND_COST * (line.segments().size() + 10 * crossed + (turnsBack ? 10 : 0));
    }

    static List<Point> withoutStraightCorners(List<Point> way) {
        List<Point> points = new ArrayList<>();
        for (Point point : way) {
            int count = points.size();
            if (count > 1
                    && Math.abs(points.get(count - 1)
                                    .minus(points.get(count - 2))
                                    .cross(point.minus(points.get(count - 1))))
                            < 1e-6) {
                points.remove(count - 1);
            }
            points.add(point);
        }
        return points;
    }
}
