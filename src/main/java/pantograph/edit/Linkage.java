package pantograph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Rigging;

/** A chain of nodes that turn about their pivots, each inside the one before, and a point that hangs on the last. */
public final class Linkage {
    private static final int MOST_ROUNDS = 300;

    /** A miss, in page units, that nobody can see. */
    private static final double REACHED = 1e-3;

    /** In degrees. Small steps keep the chain from flipping over to another solution. */
    private static final double LARGEST_TURN = 4;

    private final Page page;
    private final List<Node> chain;
    private final List<Integer> joints;
    private final Point tip;

    /** The joints are those of the node and its ancestors that have a pivot; with {@code lastOnly}, just the innermost. */
    public Linkage(Page page, String id, Point pageTip, boolean lastOnly) {
        this.page = page;
        this.chain = page.chain(id);
        List<Integer> all = IntStream.range(0, chain.size())
                .filter(i -> chain.get(i).transform().anchor() != null)
                .boxed()
                .toList();
        this.joints = lastOnly && !all.isEmpty() ? all.subList(all.size() - 1, all.size()) : all;
        this.tip = page.localToPage(id).inverse().orElse(Affine.IDENTITY).map(pageTip);
    }

    /** Outermost first. */
    public List<String> links() {
        return joints.stream().map(i -> chain.get(i).id()).toList();
    }

    public Point tipOn(Page posed) {
        return posed.localToPage(chain.get(chain.size() - 1).id()).map(tip);
    }

    /** The page with the tip as near to a page point as the links and their limits allow. */
    public Page reaching(Point target) {
        double[] nearest = solved(startAngles(false), target);
        // A joint that has begun to fold the wrong way sticks at its limit, so a second try starts between the limits.
        double[] other = missBy(nearest, target) < REACHED ? nearest : solved(startAngles(true), target);
        return posedAt(missBy(other, target) < missBy(nearest, target) - REACHED ? other : nearest);
    }

    private double[] startAngles(boolean betweenLimits) {
        return joints.stream()
                .map(chain::get)
                .mapToDouble(link -> {
                    Rigging.Limits limits = link.marks().rigging().limits();
                    return betweenLimits && limits != null
                            ? (limits.least() + limits.most()) / 2
                            : link.transform().rotation();
                })
                .toArray();
    }

    private double missBy(double[] angles, Point target) {
        return target.distanceTo(forward(angles, new Vec[angles.length]));
    }

    private double[] solved(double[] start, Point target) {
        double[] angles = start;
        double caution = 1;
        for (int round = 0; round < MOST_ROUNDS && caution < 1e6; round++) {
            Vec[] swings = new Vec[angles.length];
            Vec miss = target.minus(forward(angles, swings));
            if (miss.length() < 1e-11) {
                break;
            }
            double[] tried = step(angles, swings, miss, caution);
            if (target.distanceTo(forward(tried, swings)) < miss.length()) {
                angles = tried;
                caution = Math.max(1e-3, caution / 3);
            } else {
                caution *= 4;
            }
        }
        return angles;
    }

    private Page posedAt(double[] angles) {
        Page posed = page;
        for (int j = 0; j < angles.length; j++) {
            double angle = Numbers.tidy(Angles.normalize(angles[j]));
            posed = posed.update(
                    chain.get(joints.get(j)).id(),
                    node -> node.withTransform(node.transform().withRotation(angle)));
        }
        return posed;
    }

    /** The tip's place. It fills in how the tip moves for each radian of each joint, whatever transforms lie between. */
    private Point forward(double[] angles, Vec[] swings) {
        List<Affine> parents = new ArrayList<>();
        Affine matrix = Affine.IDENTITY;
        for (int i = 0; i < chain.size(); i++) {
            int joint = joints.indexOf(i);
            Transform own = chain.get(i).transform();
            parents.add(matrix);
            matrix = matrix.times((joint < 0 ? own : own.withRotation(angles[joint])).matrix());
        }
        Point end = matrix.map(tip);
        for (int j = 0; j < angles.length; j++) {
            Affine parentToPage = parents.get(joints.get(j));
            Transform own = chain.get(joints.get(j)).transform();
            Point pivot = own.matrix().map(Objects.requireNonNull(own.anchor()));
            swings[j] = parentToPage.map(parentToPage
                    .inverse()
                    .orElse(Affine.IDENTITY)
                    .map(end)
                    .minus(pivot)
                    .perpendicular());
        }
        return end;
    }

    /** Damped least squares, which shares the work among the joints. Those that press against a limit sit it out. */
    private double[] step(double[] angles, Vec[] swings, Vec miss, double caution) {
        double[] turns = turns(swings, miss, caution);
        for (int j = 0; j < angles.length; j++) {
            boolean stuck =
                    Math.abs(Angles.normalize(limited(j, angles[j] + Math.signum(turns[j]) * 1e-3) - angles[j])) < 1e-9;
            swings[j] = stuck ? Vec.ZERO : swings[j];
        }
        double[] free = turns(swings, miss, caution);
        double share = Math.min(
                1, LARGEST_TURN / DoubleStream.of(free).map(Math::abs).max().orElse(1));
        return IntStream.range(0, angles.length)
                .mapToDouble(j -> limited(j, angles[j] + share * free[j]))
                .toArray();
    }

    private static double[] turns(Vec[] swings, Vec miss, double caution) {
        double damping = caution * miss.dot(miss) + 1e-12;
        double xx = damping
                + Stream.of(swings).mapToDouble(swing -> swing.x() * swing.x()).sum();
        double xy =
                Stream.of(swings).mapToDouble(swing -> swing.x() * swing.y()).sum();
        double yy = damping
                + Stream.of(swings).mapToDouble(swing -> swing.y() * swing.y()).sum();
        Vec pull = new Vec(yy * miss.x() - xy * miss.y(), xx * miss.y() - xy * miss.x())
                .times(1 / Math.max(1e-300, xx * yy - xy * xy));
        return Stream.of(swings)
                .mapToDouble(swing -> Math.toDegrees(swing.dot(pull)))
                .map(turn -> Double.isFinite(turn) ? turn : 0)
                .toArray();
    }

    private double limited(int joint, double angle) {
        Rigging.Limits limits = chain.get(joints.get(joint)).marks().rigging().limits();
        return limits == null ? angle : limits.clamp(angle);
    }
}
