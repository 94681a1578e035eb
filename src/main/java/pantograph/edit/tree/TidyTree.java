package pantograph.edit.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.link.Side;

/**
 * Places a tree as Reingold and Tilford do: siblings in order and as close as their subtrees allow, each parent
 * centred on its children, and each generation in one row.
 */
public final class TidyTree {
    private static final double BETWEEN_SIBLINGS = 24;

    /** No other layout has this gap, and no grid, so a drawing is never taken for a tidy tree by chance. */
    private static final double BETWEEN_GENERATIONS = 53;

    /**
     * A shape with all that hangs on it.
     *
     * @param label the room that the label of the connector to it needs
     */
    public record Branch(String id, Vec size, Vec label, List<Branch> children) {
        public int count() {
            return 1 + children.stream().mapToInt(Branch::count).sum();
        }
    }

    /** A subtree's extent across the flow in each generation, and its children's places, all from its root's middle. */
    private record Profile(List<Box> rows, List<Double> offsets, List<Profile> children) {}

    private final Side flow;
    private final List<Double> depths = new ArrayList<>();
    private final List<Double> gaps = new ArrayList<>();
    private final Map<String, Box> boxes = new LinkedHashMap<>();

    private TidyTree(Side flow) {
        this.flow = flow;
    }

    /** The box of each shape, with the root's centre at the origin. */
    public static Map<String, Box> of(Branch root, Side flow) {
        TidyTree tree = new TidyTree(flow);
        tree.place(root, tree.measure(root, 0), 0, new Point(0, -tree.along(root.size) / 2));
        return tree.boxes;
    }

    private double along(Vec size) {
        return flow.isHorizontal() ? size.x() : size.y();
    }

    private double across(Vec size) {
        return flow.isHorizontal() ? size.y() : size.x();
    }

    private Profile measure(Branch branch, int generation) {
        if (depths.size() == generation) {
            depths.add(0.0);
            gaps.add(0.0);
        }
        depths.set(generation, Math.max(depths.get(generation), along(branch.size)));
        List<Box> rows = new ArrayList<>();
        List<Double> offsets = new ArrayList<>();
        List<Profile> children = new ArrayList<>();
        for (Branch child : branch.children) {
            // Branches fork halfway, and a label has to fit between there and its shape.
            gaps.set(
                    generation,
                    Math.max(gaps.get(generation), BETWEEN_GENERATIONS + 2 * Math.ceil(along(child.label))));
            Profile profile = measure(child, generation + 1);
            children.add(profile);
            offsets.add(append(rows, profile.rows));
        }
        double middle = offsets.isEmpty() ? 0 : offsets.get(offsets.size() - 1) / 2;
        rows.replaceAll(row -> row.moved(new Vec(-middle, 0)));
        offsets.replaceAll(offset -> offset - middle);
        double half = Math.max(across(branch.size), across(branch.label)) / 2;
        rows.add(0, new Box(-half, 0, half, 0));
        return new Profile(rows, offsets, children);
    }

    /** Puts a subtree to the right of those in {@code rows}, and tells where. */
    private static double append(List<Box> rows, List<Box> subtree) {
        double offset = 0;
        for (int i = 0; i < Math.min(rows.size(), subtree.size()); i++) {
            offset = Math.max(
                    offset,
                    rows.get(i).maxX() + BETWEEN_SIBLINGS - subtree.get(i).minX());
        }
        for (int i = 0; i < subtree.size(); i++) {
            Box row = subtree.get(i).moved(new Vec(offset, 0));
            if (i < rows.size()) {
                rows.set(i, rows.get(i).union(row));
            } else {
                rows.add(row);
            }
        }
        return offset;
    }

    /** {@code head} is the middle of the side that faces the parent, as if the flow were downwards. */
    private void place(Branch branch, Profile profile, int generation, Point head) {
        Vec sideways = flow.isHorizontal() ? new Vec(0, head.x()) : new Vec(head.x(), 0);
        Point centre = Point.ORIGIN.plus(sideways).plus(flow.outward().times(head.y() + along(branch.size) / 2));
        boxes.put(branch.id, Box.spanning(centre.plus(branch.size.times(-0.5)), centre.plus(branch.size.times(0.5))));
        for (int i = 0; i < branch.children.size(); i++) {
            place(
                    branch.children.get(i),
                    profile.children.get(i),
                    generation + 1,
                    head.plus(profile.offsets.get(i), depths.get(generation) + gaps.get(generation)));
        }
    }
}
