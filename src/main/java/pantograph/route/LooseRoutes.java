package pantograph.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;

/** Straight and curved routes. They go where they are told, and around nothing. */
final class LooseRoutes {
    private static final double PARALLEL_GAP = 16;
    private static final double LOOP_SIZE = 34;

    private LooseRoutes() {}

    static Outline of(Request request) {
        Terminal from = request.from();
        Terminal to = request.to();
        boolean curved = request.routing() == Routing.CURVED;
        List<Point> waypoints = request.waypoints();
        if (!waypoints.isEmpty()) {
            List<Point> points = new ArrayList<>(waypoints);
            points.add(0, from.tipTowards(waypoints.get(0)));
            points.add(to.tipTowards(waypoints.get(waypoints.size() - 1)));
            return curved ? smoothThrough(points) : new Polyline(points).outline();
        }
        if (request.loop()) {
            return loop(request, curved);
        }
        return curved ? curve(request) : straight(request);
    }

    private static Outline straight(Request request) {
        Terminal from = request.from();
        Terminal to = request.to();
        Vec along = to.anchor().minus(from.anchor()).unit();
        if (along.equals(Vec.ZERO) || request.spread() == 0) {
            return Outline.line(from.tipTowards(to.anchor()), to.tipTowards(from.anchor()));
        }
        double room = 0.4
                * Math.min(
                        Math.min(from.box().width(), from.box().height()),
                        Math.min(to.box().width(), to.box().height()));
        Vec aside = along.perpendicular().times(request.spread() * PARALLEL_GAP);
        if (aside.length() > room) {
            // There is no room on the shapes for lines side by side, so this one bows out.
            Point middle = from.anchor().towards(to.anchor(), 0.5).plus(aside.times(1.5));
            return new Polyline(List.of(from.tipTowards(middle), middle, to.tipTowards(middle))).outline();
        }
        return Outline.line(
                from.tip(from.anchor().plus(aside), along), to.tip(to.anchor().plus(aside), along.times(-1)));
    }

    /** Leaves and arrives square to the facing sides. */
    private static Outline curve(Request request) {
        Terminal from = request.from();
        Terminal to = request.to();
        Vec between = to.anchor().minus(from.anchor());
        Vec gap = new Vec(
                Math.copySign(
                        Math.max(
                                0.01,
                                Math.abs(between.x())
                                        - (from.box().width() + to.box().width()) / 2),
                        between.x()),
                Math.copySign(
                        Math.max(
                                0.01,
                                Math.abs(between.y())
                                        - (from.box().height() + to.box().height()) / 2),
                        between.y()));
        Side leaving = bestSide(from, gap);
        Side arriving = bestSide(to, gap.times(-1));
        Vec aside = leaving.outward().perpendicular().times(request.spread() * PARALLEL_GAP);
        Point start = from.tipLevelWith(from.box().nearest(from.anchor().plus(aside)), leaving);
        Point end = to.tipLevelWith(to.box().nearest(to.anchor().plus(aside)), arriving);
        double reach = Math.max(
                Math.abs(end.minus(start).dot(leaving.outward())) / 2, Math.min(40, start.distanceTo(end) / 2));
        return Outline.of(new Contour(
                List.of(
                        Knot.corner(start)
                                .withOut(start.plus(leaving.outward().times(reach))
                                        .plus(aside)),
                        Knot.corner(end)
                                .withIn(end.plus(arriving.outward().times(reach))
                                        .plus(aside))),
                false));
    }

    private static Side bestSide(Terminal terminal, Vec towards) {
        return Collections.min(
                        terminal.sides().entrySet(),
                        Comparator.comparingDouble(side ->
                                side.getValue() - 100 * side.getKey().outward().dot(towards.unit())))
                .getKey();
    }

    /** Out of the right side and back into it, unless ports say otherwise. Further loops lie around the first. */
    private static Outline loop(Request request, boolean curved) {
        double size = LOOP_SIZE + PARALLEL_GAP * request.rank();

        Side leaving = request.from().favourite().orElseGet(() -> bestSide(request.from(), Side.RIGHT.outward()));
        Side arriving = request.to().favourite().orElseGet(() -> bestSide(request.to(), Side.RIGHT.outward()));
        double breadth = leaving.isHorizontal()
                ? request.from().box().height()
                : request.from().box().width();
        Vec rise = leaving.outward().perpendicular().times(breadth * Math.min(0.4, 0.18 + 0.1 * request.rank()));
        Point start = request.from().tipLevelWith(request.from().anchor().plus(rise.times(-1)), leaving);
        Point end = request.to().tipLevelWith(request.to().anchor().plus(rise), arriving);
        Vec flare = leaving == arriving
                ? leaving.outward().perpendicular().times(curved ? size * 0.7 : start.equals(end) ? size / 3 : 0)
                : Vec.ZERO;
        Point out =
                start.plus(leaving.outward().times(curved ? 1.5 * size : size)).plus(flare.times(-1));
        Point back =
                end.plus(arriving.outward().times(curved ? 1.5 * size : size)).plus(flare);
        return curved
                ? Outline.of(new Contour(
                        List.of(
                                Knot.corner(start).withOut(out),
                                Knot.corner(end).withIn(back)),
                        false))
                : new Polyline(List.of(start, out, back, end)).outline();
    }

    private static Outline smoothThrough(List<Point> points) {
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            Point before = points.get(Math.max(0, i - 1));
            Point after = points.get(Math.min(points.size() - 1, i + 1));
            Vec along =
                    point.minus(before).unit().plus(after.minus(point).unit()).unit();
            knots.add(new Knot(
                    point.plus(along.times(-point.distanceTo(before) / 3)),
                    point,
                    point.plus(along.times(point.distanceTo(after) / 3))));
        }
        return Outline.of(new Contour(knots, false));
    }
}
