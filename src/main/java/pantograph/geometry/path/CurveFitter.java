package pantograph.geometry.path;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pantograph.geometry.Angles;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;

/** Fits a few smooth curves to a hand-drawn stroke by least squares, keeping its sharp corners. */
public final class CurveFitter {
    private static final double SHARPEST_BEND = 65;
    private static final int LOOK_AHEAD = 4;
    private static final int REFINEMENTS = 6;

    private final double tolerance;
    private final OutlineBuilder builder = new OutlineBuilder();

    private CurveFitter(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The curves stay within about {@code tolerance} of the stroke. Empty if the stroke has no length. */
    public static Outline fit(List<Point> stroke, double tolerance, boolean closed) {
        List<Point> points = evenlySpaced(stroke, tolerance);
        CurveFitter fitter = new CurveFitter(tolerance);
        fitter.builder.moveTo(points.get(0));
        int start = 0;
        for (int i = 1; i < points.size(); i++) {
            if (i == points.size() - 1 || (i - start >= LOOK_AHEAD && isCorner(points, i))) {
                List<Point> run = smoothed(points.subList(start, i + 1));
                fitter.fitRun(run, direction(run, 0), direction(run, run.size() - 1));
                start = i;
            }
        }
        if (closed) {
            fitter.builder.close();
        }
        return fitter.builder.build();
    }

    private static List<Point> evenlySpaced(List<Point> stroke, double spacing) {
        List<Point> points = new ArrayList<>(List.of(stroke.get(0)));
        for (Point point : stroke) {
            Point last = points.get(points.size() - 1);
            // Capped, as zooming in mid-stroke can make the spacing tiny beside the earlier steps.
            int steps = (int) Math.min(200, last.distanceTo(point) / spacing);
            for (int i = 1; i <= steps; i++) {
                points.add(i == steps ? point : last.towards(point, i / (double) steps));
            }
        }
        Point end = stroke.get(stroke.size() - 1);
        if (points.size() > 1) {
            points.set(points.size() - 1, end);
        }
        return points;
    }

    private static boolean isCorner(List<Point> points, int index) {
        double bend = bend(points, index);
        return bend > SHARPEST_BEND
                && IntStream.rangeClosed(index - 2, index + 2).allMatch(near -> bend(points, near) <= bend);
    }

    private static double bend(List<Point> points, int index) {
        if (index < LOOK_AHEAD || index + LOOK_AHEAD >= points.size()) {
            return 0;
        }
        Point point = points.get(index);
        return Math.abs(
                Angles.normalize(points.get(index + LOOK_AHEAD).minus(point).angle()
                        - point.minus(points.get(index - LOOK_AHEAD)).angle()));
    }

    private static List<Point> smoothed(List<Point> run) {
        List<Point> result = new ArrayList<>(run);
        for (int pass = 0; pass < 2; pass++) {
            List<Point> rough = List.copyOf(result);
            for (int i = 1; i < run.size() - 1; i++) {
                result.set(i, rough.get(i).towards(rough.get(i - 1).towards(rough.get(i + 1), 0.5), 0.5));
            }
        }
        return result;
    }

    private static Vec direction(List<Point> run, int index) {
        return run.get(Math.min(run.size() - 1, index + 3))
                .minus(run.get(Math.max(0, index - 3)))
                .unit();
    }

    private void fitRun(List<Point> run, Vec leaving, Vec arriving) {
        double[] parameters = IntStream.range(0, run.size())
                .mapToDouble(i -> i / (run.size() - 1.0))
                .toArray();
        int worst = run.size() / 2;
        for (int round = 0; round < REFINEMENTS; round++) {
            Segment curve = leastSquares(run, parameters, leaving, arriving);
            double largest = 0;
            for (int i = 1; i < run.size() - 1; i++) {
                Vec miss = run.get(i).minus(curve.at(parameters[i]));
                if (miss.length() > largest) {
                    largest = miss.length();
                    worst = i;
                }
                Vec speed = curve.at(parameters[i] + 1e-4)
                        .minus(curve.at(parameters[i] - 1e-4))
                        .times(5000);
                parameters[i] = Numbers.clamp(
                        parameters[i] + miss.dot(speed) / Math.max(speed.dot(speed), Double.MIN_NORMAL), 0, 1);
            }
            if (largest <= tolerance) {
                builder.curveTo(curve.startControl(), curve.endControl(), curve.end());
                return;
            }
        }
        Vec through = direction(run, worst);
        fitRun(run.subList(0, worst + 1), leaving, through);
        fitRun(run.subList(worst, run.size()), through, arriving);
    }

    /** Solves for the lengths of the two handles; their directions are given. */
    private static Segment leastSquares(List<Point> run, double[] parameters, Vec leaving, Vec arriving) {
        Point start = run.get(0);
        Point end = run.get(run.size() - 1);
        Vec firstColumn = Vec.ZERO;
        Vec secondColumn = Vec.ZERO;
        Vec right = Vec.ZERO;
        for (int i = 0; i < run.size(); i++) {
            double t = parameters[i];
            Vec first = leaving.times(3 * t * (1 - t) * (1 - t));
            Vec second = arriving.times(-3 * t * t * (1 - t));
            Vec rest = run.get(i).minus(start.towards(end, t * t * (3 - 2 * t)));
            firstColumn = firstColumn.plus(new Vec(first.dot(first), first.dot(second)));
            secondColumn = secondColumn.plus(new Vec(first.dot(second), second.dot(second)));
            right = right.plus(new Vec(first.dot(rest), second.dot(rest)));
        }
        double out = right.cross(secondColumn) / firstColumn.cross(secondColumn);
        double in = firstColumn.cross(right) / firstColumn.cross(secondColumn);
        double chord = start.distanceTo(end);
        if (!(out > 0 && in > 0 && Math.max(out, in) < 3 * chord)) {
            out = chord / 3;
            in = chord / 3;
        }
        return new Segment(start, start.plus(leaving.times(out)), end.plus(arriving.times(-in)), end);
    }
}
