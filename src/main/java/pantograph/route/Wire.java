package pantograph.route;

import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.OutlineBuilder;
import pantograph.geometry.path.Polyline;
import pantograph.model.Artwork;
import pantograph.model.Connector;
import pantograph.model.link.Routing;
import pantograph.model.style.Pen;

/**
 * A connector as it is drawn, in its local space.
 *
 * @param line the route stopped at the heads, with its corners rounded, its jumps, and a gap for the middle label
 * @param heads stroked without dashes
 * @param solids filled with the stroke's colour
 */
public record Wire(Route route, Outline line, Outline heads, Outline solids) {
    private static final double CORNER_RADIUS = 10;

    /** The line leaves out what lies in {@code gap}. */
    public static Wire of(Connector connector, Route route, double strokeWidth, Box gap) {
        if (!route.shown()) {
            return new Wire(route, Outline.EMPTY, Outline.EMPTY, Outline.EMPTY);
        }
        Polyline course = route.polyline();
        Arrowhead start = Arrowhead.of(connector.from(), strokeWidth);
        Arrowhead end = Arrowhead.of(connector.to(), strokeWidth);
        boolean curved = connector.routing() == Routing.CURVED;
        Affine atStart = placing(start, course, curved);
        Affine atEnd = placing(end, course.reversed(), curved);
        List<Segment> segments = Trimming.ends(route.path().segments(), start.length(), end.length());
        segments = decorated(segments, connector.rounded() ? CORNER_RADIUS : 0, route.hops(), 3.5 + strokeWidth);
        return new Wire(
                route,
                Trimming.outside(segments, gap),
                start.lines().mapped(atStart).plus(end.lines().mapped(atEnd)),
                start.solids().mapped(atStart).plus(end.solids().mapped(atEnd)));
    }

    /** On a curve the head aims at where the line will stop; it never turns with a corner just behind it. */
    private static Affine placing(Arrowhead head, Polyline fromTip, boolean curved) {
        Point tip = fromTip.first();
        Point next = fromTip.points().get(1);

        Vec back = (curved ? fromTip.at(Math.max(head.length(), head.extent() / 2)) : next).minus(tip);
        return Affine.rotate(Numbers.tidy(back.angle())).thenTranslate(tip.x(), tip.y());
    }

    private static List<Segment> decorated(List<Segment> segments, double radius, List<Point> hops, double hopRadius) {
        if (segments.isEmpty() || !segments.stream().allMatch(Segment::isLine) || (radius == 0 && hops.isEmpty())) {
            return segments;
        }
        OutlineBuilder line = new OutlineBuilder();
        line.moveTo(segments.get(0).start());
        for (int i = 0; i < segments.size(); i++) {
            Segment run = segments.get(i);
            Segment next = i + 1 < segments.size() ? segments.get(i + 1) : run;
            double round = i + 1 < segments.size() ? Math.min(radius, Math.min(run.length(), next.length()) / 2) : 0;
            Point stop = run.end().plus(run.start().minus(run.end()).unit().times(round));
            jumpAlong(line, stop, hops, hopRadius);
            if (round > 0) {
                Point resume =
                        next.start().plus(next.end().minus(next.start()).unit().times(round));
                line.curveTo(stop.towards(run.end(), 0.55), resume.towards(run.end(), 0.55), resume);
            }
        }
        return line.build().segments();
    }

    /** A straight line to {@code stop}, with one arch over each group of close crossings. */
    private static void jumpAlong(OutlineBuilder line, Point stop, List<Point> hops, double radius) {
        Point start = line.current();
        Vec along = stop.minus(start).unit();
        Vec up = along.perpendicular()
                .times(along.x() > 1e-9 || (along.x() > -1e-9 && along.y() > 0) ? -radius * 4 / 3 : radius * 4 / 3);
        double[] places = hops.stream()
                .filter(hop -> Math.abs(hop.minus(start).cross(along)) < 1e-4)
                .mapToDouble(hop -> hop.minus(start).dot(along))
                .filter(place -> place >= radius && place <= start.distanceTo(stop) - radius)
                .sorted()
                .toArray();
        int first = 0;
        for (int i = 0; i < places.length; i++) {
            if (i + 1 == places.length || places[i + 1] - places[i] > 2 * radius) {
                Point takeOff = start.plus(along.times(places[first] - radius));
                Point landing = start.plus(along.times(places[i] + radius));
                line.lineTo(takeOff);
                line.curveTo(takeOff.plus(up), landing.plus(up), landing);
                first = i + 1;
            }
        }
        line.lineTo(stop);
    }

    /** What the heads of a line with this pen are stroked with. */
    public static Pen headPen(Pen line) {
        return new Pen(line.width(), List.of(), Pen.Cap.ROUND, Pen.Join.ROUND);
    }

    public Artwork artwork() {
        return new Artwork(
                Outline.EMPTY, Outline.EMPTY, route.shown() ? route.path().plus(heads) : Outline.EMPTY, solids);
    }
}
