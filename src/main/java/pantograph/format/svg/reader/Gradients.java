package pantograph.format.svg.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;

/** Turns a gradient element, given with its templates, into an ink for the shape that {@code user} draws. */
record Gradients(SvgFile file, Scope user, List<XmlElement> chain) {
    /** Empty where SVG falls back to a plain colour: without stops, or in the box of a shape that has no area. */
    Optional<Ink> on(Figure figure, double opacity, double strokeWidth) {
        List<Gradient.Stop> stops = stops(opacity);
        if (stops.size() < 2) {
            return stops.stream().findFirst().map(Gradient.Stop::color);
        }
        Affine toUser =
                inUserSpace() ? Affine.IDENTITY : Spaces.unitTo(figure.outline().bounds());
        if (!toUser.isInvertible()) {
            return Optional.empty();
        }
        Box box = figure.content().box();
        Optional<Affine> userToShares =
                Gradient.sharesToLocal(box).then(figure.placing().matrix()).inverse();
        Scope own = file.scopeInPlace(chain.get(0), measures().viewport());
        Affine unitToShares = unitToOwn()
                .then(Spaces.of(given("gradientTransform", ""), own, () -> Box.EMPTY))
                .then(toUser)
                .then(userToShares.orElse(Affine.scale(0)));
        if (!unitToShares.isInvertible()) {
            return Optional.of(stops.get(stops.size() - 1).color());
        }
        own.declared().show();
        Box painted = Gradient.sharesToLocal(box).inverse().orElseThrow().map(box.grown(strokeWidth));
        return Optional.of(isLinear() ? linear(unitToShares, stops, painted) : radial(unitToShares, stops, painted));
    }

    private boolean isLinear() {
        return chain.get(0).is("linearGradient");
    }

    private boolean inUserSpace() {
        return given("gradientUnits", "").equals("userSpaceOnUse");
    }

    /** The coordinates, whose names have one or two letters, come only from gradients of the same kind. */
    private String given(String attribute, String usual) {
        boolean common = attribute.length() > 2;
        return SvgFile.firstGiven(
                common
                        ? chain
                        : chain.stream()
                                .filter(link -> link.is(chain.get(0).name()))
                                .toList(),
                attribute,
                usual);
    }

    private Scope measures() {
        return inUserSpace() ? user : user.withViewport(new Vec(1, 1));
    }

    private Point point(String x, String y) {
        return new Point(measures().across(x).orElse(0.0), measures().down(y).orElse(0.0));
    }

    private Affine unitToOwn() {
        Point from =
                isLinear() ? point(given("x1", "0"), given("y1", "0")) : point(given("cx", "50%"), given("cy", "50%"));
        Vec along = isLinear()
                ? point(given("x2", "100%"), given("y2", "0")).minus(from)
                : new Vec(Math.max(0, measures().length(given("r", "50%")).orElse(0.0)), 0);
        return new Affine(along.x(), along.y(), -along.y(), along.x(), from.x(), from.y());
    }

    private List<Gradient.Stop> stops(double opacity) {
        List<Gradient.Stop> stops = new ArrayList<>();
        double offset = 0;
        for (XmlElement element : chain.stream()
                .map(link -> link.children("stop"))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of())) {
            Scope stop = file.scopeInPlace(element, user.viewport());
            stop.declared().show();
            offset = Math.max(offset, stop.own("offset", Css::share).orElse(0.0));
            Rgba color = stop.own("stop-color", stop::color).orElse(Colors.BLACK);
            stops.add(new Gradient.Stop(
                    offset,
                    Colors.faded(
                            color,
                            opacity * stop.own("stop-opacity", Css::share).orElse(1.0))));
            if (stops.size() == Gradient.MOST_STOPS) {
                break;
            }
        }
        return stops;
    }

    /** Under a shear the bands are no longer square to the old axis, so the axis is found anew. */
    private Gradient linear(Affine unitToShares, List<Gradient.Stop> stops, Box painted) {
        Affine toUnit = unitToShares.inverse().orElseThrow();
        Vec slope = new Vec(toUnit.a(), toUnit.c());
        Vec axis = slope.times(1 / slope.dot(slope));
        Box covered = toUnit.map(painted);
        Repeats repeats = repeats(covered.minX(), covered.maxX(), stops);
        Point from = unitToShares.map(Point.ORIGIN).plus(axis.times(repeats.first));
        return new Gradient(
                Gradient.Kind.LINEAR, stored(from), stored(from.plus(axis.times(repeats.count))), repeats.stops);
    }

    private Gradient radial(Affine unitToShares, List<Gradient.Stop> stops, Box painted) {
        if (measures().length(given("fr", "0")).orElse(0.0) > unitToOwn().a()) {
            file.leftovers.property("fr");
        }
        double inner = Numbers.clamp(
                measures().length(given("fr", "0")).orElse(0.0) / unitToOwn().a(), 0, 1);
        Box covered = unitToShares.inverse().orElseThrow().map(painted);
        Repeats repeats = repeats(
                0,
                covered.corners().stream()
                        .mapToDouble(Point.ORIGIN::distanceTo)
                        .max()
                        .orElse(1),
                stops.stream()
                        .map(stop -> new Gradient.Stop(inner + stop.offset() * (1 - inner), stop.color()))
                        .toList());
        Point from = unitToShares.map(Point.ORIGIN);
        Point focus = unitToOwn()
                .inverse()
                .orElse(Affine.IDENTITY)
                .then(unitToShares)
                .map(point(given("fx", given("cx", "50%")), given("fy", given("cy", "50%"))));
        boolean round = unitToShares
                        .xAxis()
                        .perpendicular()
                        .plus(unitToShares.yAxis().times(-1))
                        .length()
                < 1e-9;
        return new Gradient(
                Gradient.Kind.RADIAL,
                stored(from),
                stored(unitToShares.map(new Point(repeats.count, 0))),
                repeats.stops,
                round ? null : stored(unitToShares.map(new Point(0, repeats.count))),
                focus.distanceTo(from) < 1e-9 ? null : stored(focus));
    }

    private static Point stored(Point point) {
        return new Point(Numbers.storable(point.x()), Numbers.storable(point.y())).roundedTo(1e-6);
    }

    /** The stops of {@code count} runs of a gradient in a row, starting with run number {@code first}. */
    private record Repeats(double first, int count, List<Gradient.Stop> stops) {}

    /** The editor's gradients do not repeat, so one that should is written out over the stretch that shows. */
    private Repeats repeats(double low, double high, List<Gradient.Stop> stops) {
        String spread = given("spreadMethod", "");
        if (!spread.matches("repeat|reflect")) {
            return new Repeats(0, 1, stops);
        }
        double first = Math.floor(low);
        double count = Math.max(1, Math.ceil(high) - first);
        if (!(count * (stops.size() + 2) <= Gradient.MOST_STOPS)) {
            file.job.lose("gradients that repeat very often run only once");
            return new Repeats(0, 1, stops);
        }
        List<Gradient.Stop> run = new ArrayList<>(stops);
        run.add(0, new Gradient.Stop(0, stops.get(0).color()));
        run.add(new Gradient.Stop(1, stops.get(stops.size() - 1).color()));
        List<Gradient.Stop> all = new ArrayList<>();
        for (int turn = 0; turn < count; turn++) {
            boolean backwards = spread.equals("reflect") && (first + turn) % 2 != 0;
            for (int i = 0; i < run.size(); i++) {
                Gradient.Stop stop = run.get(backwards ? run.size() - 1 - i : i);
                all.add(new Gradient.Stop(
                        (turn + (backwards ? 1 - stop.offset() : stop.offset())) / count, stop.color()));
            }
        }
        return new Repeats(first, (int) count, all);
    }
}
