package pantograph.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A persistent R-tree: packed when built, and copied only along one path by each later change. */
public final class BoxTree<T extends BoxTree.Item> {
    /** Something with a box that never changes and is not empty. */
    public interface Item {
        Box box();
    }

    private static final int PACKED = 12;
    private static final int FULLEST = 24;

    private record Branch(Box box, List<Item> entries) implements Item {
        static Branch of(List<? extends Item> entries) {
            Box box = Box.EMPTY;
            for (Item entry : entries) {
                box = box.union(entry.box());
            }
            return new Branch(box, List.copyOf(entries));
        }

        boolean holdsBranches() {
            return !entries.isEmpty() && entries.get(0) instanceof Branch;
        }
    }

    private final Branch root;

    private BoxTree(Branch root) {
        this.root = root;
    }

    /** Packs the items by sorting them into columns, and each column into tiles. */
    public static <T extends Item> BoxTree<T> of(Collection<T> items) {
        List<Item> level = new ArrayList<>(items);
        while (level.size() > PACKED) {
            int columnSize = PACKED * (int) Math.ceil(Math.sqrt(level.size() / (double) PACKED));
            sort(level, Point::x);
            List<Item> parents = new ArrayList<>();
            for (int start = 0; start < level.size(); start += columnSize) {
                List<Item> column = level.subList(start, Math.min(level.size(), start + columnSize));
                sort(column, Point::y);
                for (int i = 0; i < column.size(); i += PACKED) {
                    parents.add(Branch.of(column.subList(i, Math.min(column.size(), i + PACKED))));
                }
            }
            level = parents;
        }
        return new BoxTree<>(Branch.of(level));
    }

    /** Sorts numbers that stand for the items: a comparator would fetch two boxes from memory at every step. */
    private static void sort(List<Item> items, ToDoubleFunction<Point> measure) {
        List<Item> unsorted = List.copyOf(items);
        double origin = measure.applyAsDouble(unsorted.get(0).box().centre());
        long[] order = new long[unsorted.size()];
        for (int i = 0; i < order.length; i++) {
            int bits = Float.floatToIntBits(
                    (float) (measure.applyAsDouble(unsorted.get(i).box().centre()) - origin));
            order[i] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32) | i;
        }
        Arrays.sort(order);
        for (int i = 0; i < order.length; i++) {
            items.set(i, unsorted.get((int) order[i]));
        }
    }

    public Box bounds() {
        return root.box;
    }

    /** Visits, in no particular order, each item whose box meets {@code area}. */
    public void search(Box area, Consumer<T> visitor) {
        search(root, area, visitor);
    }

    @SuppressWarnings("unchecked") // Whatever is not a branch was put in as a T.
    private void search(Branch branch, Box area, Consumer<T> visitor) {
        for (Item entry : branch.entries) {
            if (entry.box().meets(area)) {
                if (entry instanceof Branch below) {
                    search(below, area, visitor);
                } else {
                    visitor.accept((T) entry);
                }
            }
        }
    }

    public BoxTree<T> with(T item) {
        List<Branch> tops = insert(root, item);
        return new BoxTree<>(tops.size() == 1 ? tops.get(0) : Branch.of(tops));
    }

    private static List<Branch> insert(Branch branch, Item item) {
        List<Item> entries = new ArrayList<>(branch.entries);
        if (branch.holdsBranches()) {
            Item host = Collections.min(entries, Comparator.comparingDouble(entry -> growth(entry.box(), item.box())));
            entries.removeIf(entry -> entry == host);
            entries.addAll(insert((Branch) host, item));
        } else {
            entries.add(item);
        }
        if (entries.size() <= FULLEST) {
            return List.of(Branch.of(entries));
        }
        sort(entries, branch.box.width() > branch.box.height() ? Point::x : Point::y);
        int half = entries.size() / 2;
        return List.of(Branch.of(entries.subList(0, half)), Branch.of(entries.subList(half, entries.size())));
    }

    private static double growth(Box host, Box added) {
        Box grown = host.union(added);
        return grown.width() + grown.height() - host.width() - host.height();
    }

    /** Without this very object. */
    public BoxTree<T> without(T item) {
        Branch rest = remove(root, item);
        return rest == null ? this : new BoxTree<>(rest);
    }

    /** Null if the item is not under this branch. */
    private static @Nullable Branch remove(Branch branch, Item item) {
        for (int i = 0; i < branch.entries.size(); i++) {
            Item entry = branch.entries.get(i);
            Branch rest = entry instanceof Branch below && below.box.contains(item.box()) ? remove(below, item) : null;
            if (entry == item || rest != null) {
                List<Item> entries = new ArrayList<>(branch.entries);
                if (rest == null || rest.entries.isEmpty()) {
                    entries.remove(i);
                } else {
                    entries.set(i, rest);
                }
                return Branch.of(entries);
            }
        }
        return null;
    }
}
