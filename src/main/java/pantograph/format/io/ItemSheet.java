package pantograph.format.io;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.scene.Scene;

/** Lays the items of a library out in rows, each as a group under its name. */
public final class ItemSheet {
    private static final double BETWEEN_ITEMS = 40;

    private final List<Node> items = new ArrayList<>();
    private final int columns;
    private Box row = Box.around(Point.ORIGIN, 0);

    /** For about so many items. */
    public ItemSheet(int count) {
        this.columns = (int) Math.ceil(Math.sqrt(1.5 * count));
    }

    /** One that shows nothing is passed over. */
    public void add(String id, String name, List<Node> nodes) {
        Box bounds = Scene.of(Import.page(0, "", null, nodes)).inkBounds();
        if (bounds.isEmpty()) {
            return;
        }
        row = items.size() % columns == 0 ? Box.around(new Point(0, row.maxY() + BETWEEN_ITEMS), 0) : row;
        Vec step = row.at(1, 0).plus(BETWEEN_ITEMS, 0).minus(bounds.at(0, 0));
        items.add(Node.group(id, nodes)
                .withTransform(Transform.at(Math.rint(step.x()), Math.rint(step.y())))
                .withMarks(Marks.NONE.withName(name)));
        row = row.union(bounds.moved(step));
    }

    public List<Node> items() {
        return items;
    }
}
