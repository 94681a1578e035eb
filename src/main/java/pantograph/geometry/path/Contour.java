package pantograph.geometry.path;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;

/** One connected run of a path. A closed one has a last segment back to its first knot. */
public record Contour(List<Knot> knots, boolean closed) {
    public Contour {
        if (knots.isEmpty()) {
            throw new IllegalArgumentException("a contour needs a knot");
        }
        int last = knots.size() - 1;
        Knot head = knots.get(0);
        Knot tail = knots.get(last);
        if (!closed && !(head.in().equals(head.point()) && tail.out().equals(tail.point()))) {
            // Handles beyond the open ends shape nothing and could not be saved.
            knots = new ArrayList<>(knots);
            knots.set(0, head.withIn(head.point()));
            knots.set(last, knots.get(last).withOut(tail.point()));
        }
        knots = List.copyOf(knots);
    }

    public static Contour through(List<Point> corners, boolean closed) {
        return new Contour(corners.stream().map(Knot::corner).toList(), closed);
    }

    public int segmentCount() {
        return closed ? knots.size() : knots.size() - 1;
    }

    /** The segment that starts at knot {@code index}. */
    public Segment segment(int index) {
        return knots.get(index).segmentTo(knots.get((index + 1) % knots.size()));
    }

    public Contour withKnot(int index, Knot knot) {
        List<Knot> changed = new ArrayList<>(knots);
        changed.set(index, knot);
        return new Contour(changed, closed);
    }

    /** The same curve with one more knot, at parameter {@code t} of a segment. */
    public Contour splitAt(int index, double t) {
        Segment before = segment(index).before(t);
        Segment after = segment(index).after(t);
        int next = (index + 1) % knots.size();
        List<Knot> changed = new ArrayList<>(knots);
        changed.set(index, changed.get(index).withOut(before.startControl()));
        changed.set(next, changed.get(next).withIn(after.endControl()));
        changed.add(
                index + 1,
                before.isLine()
                        ? Knot.corner(before.end())
                        : new Knot(before.endControl(), before.end(), after.startControl()));
        return new Contour(changed, closed);
    }
}
