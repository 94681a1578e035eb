package pantograph.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.link.Side;

/**
 * Finds a way around the other shapes. It starts knowing none of them, and learns only those that a trial route runs
 * into. So the grid stays small on any page, and the route depends on nothing far from where it was tried.
 */
final class OrthogonalRouter {
    static final double CLEARANCE = 20;
    static final double LEAST_CLEARANCE = Obstacles.LEAST_CLEARANCE;

    /** What a route must save to be allowed close to shapes. */
    private static final double PRICE_OF_SQUEEZING = 260;

    private static final int MOST_OBSTACLES = 160;

    private final Terminal from;
    private final Terminal to;
    private final Obstacles obstacles;
    private final double loopRoom;

    OrthogonalRouter(Request request, Obstacles obstacles) {
        if (request.loop()) {
            // A loop goes round a corner, the top right one unless an end says otherwise; further loops lie around it.
            Side out = request.from()
                    .favourite()
                    .or(() -> request.to()
                            .favourite()
                            .map(side -> Side.facing(side.outward().perpendicular())))
                    .orElse(Side.RIGHT);
            Side back = request.to()
                    .favourite()
                    .orElse(Side.facing(out.outward().perpendicular().times(-1)));
            double offset = Math.max(0, 0.25 - 0.12 * request.rank());
            Vec along = out.outward().perpendicular().times(0.25);
            boolean roundCorner = out.isHorizontal() != back.isHorizontal();
            this.from = request.from().leaving(out, roundCorner ? back.outward().times(offset) : along);
            this.to = request.to()
                    .leaving(back, roundCorner ? out.outward().times(offset) : along.times(out == back ? -1 : 1));
        } else {
            this.from = facingInwards(request.from(), request.to());
            this.to = facingInwards(request.to(), request.from());
        }
        this.obstacles = obstacles;
        this.loopRoom = request.loop() ? 6 + 12 * request.rank() : 0;
    }

    /** A shape with the other end inside it is joined from within, at its nearest side. */
    private static Terminal facingInwards(Terminal outer, Terminal inner) {
        if (outer.isPoint() || !outer.box().grown(-1).contains(inner.box())) {
            return outer;
        }
        Point from = outer.floats() ? inner.anchor() : outer.anchor();
        Side side = Collections.min(
                List.of(Side.values()),
                Comparator.comparingDouble(
                        option -> option.on(outer.box(), from).distanceTo(from)));
        Point tip = outer.tip(from, side.outward());
        return new Terminal(tip, Box.around(tip, 0), Outline.EMPTY, Map.of(side.opposite(), 0.0), outer.stub());
    }

    Track route() {
        Optional<List<Point>> straight = straightShot();
        Optional<List<Point>> step = straight.isEmpty() ? stepInAGap() : Optional.empty();
        if (step.isPresent()) {
            return Track.fixed(step.get(), from, to);
        }
        Optional<List<Point>> corners = straight.or(() -> search().map(this::withoutJogs));
        return corners.map(found -> new Channels(found, from, to, obstacles).centred())
                .orElseGet(() -> Elbows.simple(from, to));
    }

    /** One run between facing sides. A floating tip slides along a flat side to make that possible. */
    private Optional<List<Point>> straightShot() {
        Box overlap = new Box(
                Math.max(from.box().minX(), to.box().minX()),
                        Math.max(from.box().minY(), to.box().minY()),
                Math.min(from.box().maxX(), to.box().maxX()),
                        Math.min(from.box().maxY(), to.box().maxY()));
        boolean fromIsSmaller = from.box().longerSide() <= to.box().longerSide();
        List<Point> levels =
                List.of((fromIsSmaller ? from : to).anchor(), (fromIsSmaller ? to : from).anchor(), overlap.centre());
        for (Side side : from.sides().keySet()) {
            for (Point level : costOfFacing(side) < 2 * Corners.BEND ? levels : List.<Point>of()) {
                Optional<Point> start = slidTip(from, level, side);
                Optional<Point> end = start.isEmpty() ? start : slidTip(to, level, side.opposite());
                if (end.isPresent()
                        && end.get().minus(start.get()).dot(side.outward()) > 0
                        && isFree(start.get(), end.get())) {
                    return Optional.of(List.of(start.get(), end.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** Between neighbours that are too close for the search to pass between them, and too far out of line for one run. */
    private Optional<List<Point>> stepInAGap() {
        for (Side side :
                from.isPoint() || to.isPoint() ? Set.<Side>of() : from.sides().keySet()) {
            double gap = side.opposite()
                    .on(to.box(), to.anchor())
                    .minus(side.on(from.box(), from.anchor()))
                    .dot(side.outward());
            if (costOfFacing(side) < Corners.BEND
                    && gap > 2
                    && gap < 2 * CLEARANCE
                    && from.box()
                            .moved(side.outward().times(gap + 1))
                            .grown(-0.5)
                            .meets(to.box())) {
                Point start = from.tipLevelWith(from.anchor(), side);
                Point end = to.tipLevelWith(to.anchor(), side.opposite());
                Vec reach = side.outward().times(Numbers.clamp(gap - to.stub(), gap / 4, gap / 2));
                List<Point> corners = List.of(
                        start,
                        side.on(from.box(), start).plus(reach),
                        side.on(from.box(), end).plus(reach),
                        end);
                if (IntStream.range(1, 4).allMatch(i -> isFree(corners.get(i - 1), corners.get(i)))) {
                    return Optional.of(Corners.simplified(corners));
                }
            }
        }
        return Optional.empty();
    }

    /** Of leaving by a side and arriving at the one that faces it. */
    private double costOfFacing(Side side) {
        return from.sides().getOrDefault(side, 0.0)
                + to.sides().getOrDefault(side.opposite(), Double.POSITIVE_INFINITY);
    }

    private static Optional<Point> slidTip(Terminal terminal, Point level, Side side) {
        double offset = Math.abs(level.minus(terminal.anchor()).cross(side.outward()));
        if (offset > Math.max(Corners.TINY, 0.75 * terminal.play(side))) {
            return Optional.empty();
        }
        Point tip = terminal.tipLevelWith(level, side);
        boolean flat = offset <= 3
                || Math.abs(tip.minus(terminal.tipLevelWith(terminal.anchor(), side))
                                .dot(side.outward()))
                        < 0.5;
        return flat ? Optional.of(tip) : Optional.empty();
    }

    /** The search leaves from the middle of a side. Where it must step aside at once, the tip slides instead. */
    private List<Point> withoutJogs(List<Point> corners) {
        Polyline forwards = slidPastJog(new Polyline(corners), from);
        return slidPastJog(forwards.reversed(), to).reversed().points();
    }

    private Polyline slidPastJog(Polyline route, Terminal start) {
        List<Point> corners = route.points();
        if (corners.size() < 5 || !start.floats() || loopRoom > 0) {
            return route;
        }
        Side side = Side.facing(corners.get(1).minus(corners.get(0)));
        boolean goesOn = corners.get(3).minus(corners.get(2)).dot(side.outward()) > 0;
        return slidTip(start, corners.get(2), side)
                .filter(tip -> goesOn && isFree(tip, corners.get(2)))
                .map(tip -> new Polyline(
                        Stream.concat(Stream.of(tip), corners.stream().skip(3)).toList()))
                .orElse(route);
    }

    private boolean isFree(Point start, Point end) {
        return obstacles.meeting(Box.spanning(start, end).grown(LEAST_CLEARANCE)).stream()
                .noneMatch(box -> Corners.cuts(start, end, box.grown(LEAST_CLEARANCE)));
    }

    private Optional<List<Point>> search() {
        Optional<GridSearch.Found> roomy = search(CLEARANCE + loopRoom, true);
        if (roomy.isPresent() && (roomy.get().corners().size() <= 4 || loopRoom > 0)) {
            return roomy.map(GridSearch.Found::corners);
        }
        double toBeat = roomy.map(GridSearch.Found::cost).orElse(Double.POSITIVE_INFINITY) - PRICE_OF_SQUEEZING;
        return search(LEAST_CLEARANCE, false)
                .filter(tight -> tight.cost() < toBeat)
                .or(() -> roomy)
                .map(GridSearch.Found::corners);
    }

    private Optional<GridSearch.Found> search(double clearance, boolean roomForArrows) {
        Set<Box> known = new LinkedHashSet<>();
        Stream.of(from, to).filter(end -> !end.isPoint()).forEach(end -> known.add(end.box()));
        List<Terminal.Exit> starts = from.exits(roomForArrows ? Math.max(clearance, from.stub()) : clearance);
        List<Terminal.Exit> goals = to.exits(roomForArrows ? Math.max(clearance, to.stub()) : clearance);
        while (known.size() <= MOST_OBSTACLES) {
            List<Box> walls = known.stream().map(box -> box.grown(clearance)).toList();
            Optional<GridSearch.Found> found = GridSearch.cheapest(
                    walls, usable(starts, from, known, clearance, 0), usable(goals, to, known, clearance, 1));
            if (found.isEmpty() || !known.addAll(struck(found.get().corners(), clearance))) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Of two equal routes, the one that sets off sideways wins: that is how a branch leaves a flow. */
    private static List<Terminal.Exit> usable(
            List<Terminal.Exit> exits, Terminal own, Set<Box> known, double clearance, double priceOfSideways) {
        return exits.stream()
                .filter(exit -> known.stream()
                        .noneMatch(box -> !box.equals(own.box())
                                && (Corners.cuts(exit.tip(), exit.clear(), box)
                                        || Corners.cuts(exit.clear(), exit.clear(), box.grown(clearance)))))
                .map(exit -> new Terminal.Exit(
                        exit.tip(),
                        exit.clear(),
                        exit.side(),
                        exit.cost() + (exit.side().isHorizontal() ? priceOfSideways : 1 - priceOfSideways)))
                .toList();
    }

    private List<Box> struck(List<Point> corners, double clearance) {
        List<Box> struck = new ArrayList<>();
        for (int i = 1; i < corners.size(); i++) {
            for (Box box : obstacles.meeting(
                    Box.spanning(corners.get(i - 1), corners.get(i)).grown(clearance))) {
                if (Corners.cuts(corners.get(i - 1), corners.get(i), box.grown(clearance))) {
                    struck.add(box);
                }
            }
        }
        return struck;
    }
}
