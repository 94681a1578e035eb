package pantograph.tool.snap;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.scene.Scene;
import pantograph.tool.Plane;
import pantograph.tool.Workbench;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/**
 * Snaps the drawing and transforming tools for the length of one gesture. Points of what is painted come first, then outlines
 * and guides, then the boxes and the grid of the plane. All points and steps are on the page. Ctrl suspends it.
 */
public final class PointSnapper {
    private static final double REACH_IN_PIXELS = 8;

    /** Moving tries many points at once, so each reaches less far. */
    private static final double MOVING_REACH_IN_PIXELS = 6;

    private static final int MOST_TRIED = 20;

    private final Workbench bench;
    private final Scene scene;
    private final Set<String> dragged;
    private final Plane plane;
    private final Snapper boxes;
    private Optional<Snap> found = Optional.empty();

    /** {@code dragged} are the nodes that change, and so cannot be snapped to. */
    public PointSnapper(Workbench bench, Set<String> dragged) {
        this.bench = bench;
        this.scene = bench.editor().scene();
        this.dragged = dragged;
        this.plane = Plane.of(bench);
        this.boxes = new Snapper(bench, dragged, plane);
    }

    public Plane plane() {
        return plane;
    }

    /** What the last result is on, if it is on something. */
    public Optional<Snap> found() {
        return found;
    }

    private Optional<Landmarks> near(Point point, double pixels, Modifiers held) {
        return bench.aids().snapToShapes().get() && !held.ctrl()
                ? Optional.of(Landmarks.near(
                        scene, dragged, point, pixels * bench.viewport().pixel()))
                : Optional.empty();
    }

    private boolean usesIsometricGrid(Modifiers held) {
        return !plane.own() && scene.page().setup().drafting().isometric() && boxes.usesGrid(held);
    }

    private <T> T keeping(Optional<Snap> snap, T result) {
        found = snap;
        return result;
    }

    public Point snap(Point point, Modifiers held) {
        return snap(point, held, true, true);
    }

    /** Only the axes of the plane that are free take part in the boxes and the grid. */
    public Point snap(Point point, Modifiers held, boolean freeX, boolean freeY) {
        Optional<Landmarks> near = near(point, REACH_IN_PIXELS, held);
        Optional<Snap> exact = near.flatMap(Landmarks::point);
        if (exact.isPresent()) {
            return keeping(exact, exact.get().point());
        }
        Point loose = usesIsometricGrid(held)
                ? boxes.grid().nearestIsometric(point)
                : plane.planeToPage().map(boxes.snap(plane.pageToPlane().map(point), held, freeX, freeY));
        Optional<Snap> onCurve = near.flatMap(all -> all.curve().map(curve -> {
            // Along an edge that runs with the grid, the grid still counts.
            Snap beside = all.on(curve, loose);
            boolean onIt = beside.point().distanceTo(loose) < 1e-9;
            return onIt || runsAlongAxis(curve.segment())
                    ? withGrid(curve.segment(), loose, beside)
                    : all.on(curve, point);
        }));
        return keeping(onCurve, onCurve.map(Snap::point).orElse(loose));
    }

    private boolean runsAlongAxis(Segment segment) {
        Vec way = plane.pageToPlane().map(segment.end().minus(segment.start())).unit();
        return segment.isLine() && Math.min(Math.abs(way.x()), Math.abs(way.y())) < 1e-9;
    }

    /** In a skewed plane the nearest point of an edge is not the one on the same grid line. */
    private Snap withGrid(Segment edge, Point loose, Snap beside) {
        Segment flat = edge.mapped(plane.pageToPlane());
        return !runsAlongAxis(edge)
                ? beside
                : new Snap(
                        plane.planeToPage()
                                .map(flat.bounds().nearest(plane.pageToPlane().map(loose))),
                        beside.type(),
                        beside.node());
    }

    /** A point or an outline only; empty if there is none. */
    public Optional<Point> toPainted(Point point, Modifiers held) {
        boxes.forget();
        found = near(point, REACH_IN_PIXELS, held)
                .flatMap(all -> all.point().or(() -> all.curve().map(curve -> all.on(curve, point))));
        return found.map(Snap::point);
    }

    /** For lengths that do not lie along the plane's axes. One unit of it is {@code unit} long on the page. */
    public double snapLength(double length, double unit, Modifiers held) {
        return keeping(Optional.empty(), boxes.snapLength(length, unit, held));
    }

    /** The far end of a line from {@code start}. With Shift its angle is a multiple of 15 degrees: in the group, else on screen. */
    public Point snapEnd(Point start, Pointer pointer) {
        Modifiers held = pointer.held();
        if (!held.shift()) {
            return snap(pointer.page(), held);
        }
        double turn = plane.own() ? 0 : bench.viewport().camera().turn();
        Vec wanted = plane.pageToPlane().map(pointer.page().minus(start));
        Vec direction = Vec.polar(1, Numbers.roundTo(wanted.angle() + turn, 15) - turn);
        Vec unit = plane.planeToPage().map(direction);
        Point end = start.plus(unit.times(wanted.dot(direction)));
        Optional<Snap> snap = near(pointer.page(), REACH_IN_PIXELS, held)
                .flatMap(Landmarks::point)
                .or(() -> crossing(end, unit, held));
        if (snap.isPresent()) {
            return keeping(
                    snap,
                    start.plus(unit.times(plane.pageToPlane()
                            .map(snap.get().point().minus(start))
                            .dot(direction))));
        }
        boolean alongAxis = (direction.x() == 0 || direction.y() == 0) && !usesIsometricGrid(held);
        return keeping(
                Optional.empty(),
                alongAxis
                        ? plane.planeToPage()
                                .map(boxes.snap(
                                        plane.pageToPlane().map(end), held, direction.y() == 0, direction.x() == 0))
                        : start.plus(unit.times(boxes.snapLength(wanted.dot(direction), unit.length(), held))));
    }

    private Optional<Snap> crossing(Point point, Vec way, Modifiers held) {
        double reach = REACH_IN_PIXELS * bench.viewport().pixel();
        Segment ray = Segment.line(
                point.plus(way.unit().times(-2 * reach)), point.plus(way.unit().times(2 * reach)));
        return near(point, REACH_IN_PIXELS, held)
                .flatMap(Landmarks::curve)
                .flatMap(curve -> ray.crossingNear(curve.segment(), point, reach)
                        .map(at -> new Snap(at, Snap.Type.INTERSECTION, curve.node())));
    }

    /** The points of some nodes that can be snapped by, those nearest to where they were grabbed first. */
    public static List<Point> pointsOf(Scene scene, Collection<String> ids, Point grabbed) {
        return Landmarks.ownPoints(scene, ids, grabbed, MOST_TRIED);
    }

    /**
     * The step to take instead of {@code wanted}, for something that has these points, and this box in the plane. With Shift
     * it keeps to one axis.
     */
    public Vec step(List<Point> own, Box box, Vec wanted, Modifiers held) {
        Optional<Vec> axis = held.shift() ? Optional.of(axisNearest(wanted)) : Optional.empty();
        Vec flat = plane.pageToPlane().map(wanted);
        Vec aimed = axis.map(way -> way.times(flat.dot(way))).orElse(flat);
        Vec pageAimed = plane.planeToPage().map(aimed);
        Optional<Vec> toPoint = nearestMatch(own, pageAimed, held, axis.map(plane.planeToPage()::map));
        if (toPoint.isPresent()) {
            return toPoint.get();
        }
        if (usesIsometricGrid(held) && (axis.isPresent() || !own.isEmpty())) {
            return axis.map(way -> way.times(boxes.snapLength(flat.dot(way), 1, held)))
                    .orElseGet(() -> boxes.grid()
                            .nearestIsometric(own.get(0).plus(wanted))
                            .minus(own.get(0)));
        }
        boolean freeX = axis.map(way -> way.y() == 0).orElse(true);
        boolean freeY = axis.map(way -> way.x() == 0).orElse(true);
        Vec rounded = axis.map(way -> way.times(
                        Numbers.roundTo(flat.dot(way), bench.viewport().precision())))
                .orElse(flat);
        Vec step = plane.planeToPage().map(boxes.step(box, rounded, held, freeX, freeY));
        return axis.isPresent() ? step : ontoCurve(own, wanted, step, held);
    }

    /** In the plane. */
    private Vec axisNearest(Vec pageStep) {
        double turn = plane.own() ? 0 : bench.viewport().camera().turn();
        boolean isometric = !plane.own() && scene.page().setup().drafting().isometric();
        return (isometric ? DoubleStream.of(30, 90, 150, 0) : DoubleStream.of(-turn, 90 - turn))
                .mapToObj(angle -> Vec.polar(1, angle))
                .max(Comparator.comparingDouble(
                        way -> Math.abs(plane.planeToPage().map(way).unit().dot(pageStep))))
                .orElseThrow();
    }

    private Optional<Vec> nearestMatch(List<Point> own, Vec aimed, Modifiers held, Optional<Vec> axis) {
        found = Optional.empty();
        Vec best = null;
        for (Point point : own) {
            Optional<Snap> snap =
                    near(point.plus(aimed), MOVING_REACH_IN_PIXELS, held).flatMap(Landmarks::point);
            Vec step = snap.map(hit -> hit.point().minus(point)).orElse(null);
            boolean fits = step != null
                    && (axis.isEmpty() || Math.abs(step.cross(axis.get().unit())) < 1e-9);
            if (step != null
                    && fits
                    && (best == null
                            || step.plus(aimed.times(-1)).length()
                                    < best.plus(aimed.times(-1)).length() - 1e-9)) {
                best = step;
                found = snap;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Any point takes hold of a guide. Only the one nearest the pointer takes hold of a slanted outline, or all would. */
    private Vec ontoCurve(List<Point> own, Vec wanted, Vec loose, Modifiers held) {
        boolean hasGuides = !scene.page().setup().drafting().guides().isEmpty();
        for (Point point : own.subList(0, hasGuides ? own.size() : Math.min(1, own.size()))) {
            found = near(point.plus(wanted), MOVING_REACH_IN_PIXELS / 2 + 1, held)
                    .flatMap(all -> all.curve()
                            .filter(curve -> curve.node().isEmpty()
                                    || (point.equals(own.get(0)) && !runsAlongAxis(curve.segment())))
                            .map(curve -> runsAlongAxis(curve.segment())
                                    ? withGrid(curve.segment(), point.plus(loose), all.on(curve, point.plus(loose)))
                                    : all.on(curve, point.plus(wanted))));
            if (found.isPresent()) {
                return found.get().point().minus(point);
            }
        }
        return loose;
    }

    /**
     * A turn near {@code degrees} that brings one of the points onto a point, or against a straight edge. It is about a pivot
     * in a space that {@code toPage} leads from.
     */
    public OptionalDouble turn(List<Point> own, Affine toPage, Point pagePivot, double degrees, Modifiers held) {
        Affine fromPage = toPage.inverse().orElse(Affine.IDENTITY);
        Point pivot = fromPage.map(pagePivot);
        double reach = MOVING_REACH_IN_PIXELS * bench.viewport().pixel();
        boxes.forget();
        found = Optional.empty();
        for (boolean exact : new boolean[] {true, false}) {
            for (Point point : own) {
                Vec arm = fromPage.map(point).minus(pivot);
                Point turned = toPage.map(pivot.plus(Affine.rotate(degrees).map(arm)));
                // Close to the pivot, a few pixels would be many degrees.
                found = near(turned, MOVING_REACH_IN_PIXELS, held)
                        .filter(any -> turned.distanceTo(pagePivot) > 8 * reach)
                        .flatMap(all -> exact
                                ? all.point()
                                : all.curve()
                                        .flatMap(curve ->
                                                atRadius(curve, fromPage, pivot, arm.length(), turned, reach)));
                if (found.isPresent()) {
                    return OptionalDouble.of(degrees
                            + Angles.normalize(fromPage.map(found.get().point())
                                            .minus(pivot)
                                            .angle()
                                    - arm.angle()
                                    - degrees));
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static Optional<Snap> atRadius(
            Landmarks.Curve curve, Affine fromPage, Point pivot, double radius, Point near, double reach) {
        Segment edge = curve.segment().mapped(fromPage);
        Vec way = edge.end().minus(edge.start());
        double foot = pivot.minus(edge.start()).dot(way) / way.dot(way);
        double half = Math.sqrt(radius * radius
                        - Math.pow(edge.start().plus(way.times(foot)).distanceTo(pivot), 2))
                / way.length();
        return DoubleStream.of(foot - half, foot + half)
                .filter(t -> edge.isLine() && t >= 0 && t <= 1)
                .mapToObj(curve.segment()::at)
                .filter(point -> point.distanceTo(near) <= reach)
                .findFirst()
                .map(curve::snapAt);
    }

    public void show(Overlay overlay) {
        found.ifPresent(snap -> overlay.snap(snap.point(), snap.type().title()));
        if (found.filter(snap -> snap.type().isExact()).isEmpty()) {
            boxes.show(overlay);
        }
    }

    /** Marks where a press would begin. */
    public static void showUnder(Workbench bench, @Nullable Pointer hover, Overlay overlay) {
        if (hover != null) {
            PointSnapper snapper = new PointSnapper(bench, Set.of());
            // Lining up with boxes costs most, and matters to the mark only if there is one.
            if (snapper.toPainted(hover.page(), hover.held()).isPresent()) {
                snapper.snap(hover.page(), hover.held());
            }
            snapper.found.ifPresent(
                    snap -> overlay.snap(snap.point(), snap.type().title()));
        }
    }
}
