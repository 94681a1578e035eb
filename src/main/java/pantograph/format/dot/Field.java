package pantograph.format.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.style.Style;

/** A part of a record or an HTML table, which can be measured and then given its place. */
interface Field {
    /** Where the parts go as they are placed, in the node's space. */
    final class Sheet {
        final List<Node> nodes = new ArrayList<>();
        final List<Contour> rules = new ArrayList<>();
        final Map<String, Box> ports = new HashMap<>();
        private final Supplier<String> ids;

        Sheet(Supplier<String> ids) {
            this.ids = ids;
        }

        void add(Box box, Label label, Style style) {
            Vec size = new Vec(Numbers.roundTo(box.width(), 0.01), Numbers.roundTo(box.height(), 0.01));
            boolean bare = !style.fill().isVisible() && !style.hasStroke();
            Point corner = box.at(0, 0).roundedTo(0.01);
            if (!bare || !label.isEmpty()) {
                nodes.add(Node.of(
                                ids.get(),
                                bare ? new Content.Text(size.x(), size.y()) : new Content.Rect(size.x(), size.y(), 0))
                        .withTransform(Transform.at(corner.x(), corner.y()))
                        .withStyle(bare ? Style.BARE : style)
                        .withLabel(label.withGrow(false)));
            }
        }

        void rule(Point start, Point end) {
            rules.add(Contour.through(List.of(start.roundedTo(0.01), end.roundedTo(0.01)), false));
        }
    }

    /** The least that it needs. */
    Vec size();

    void place(Box box, Sheet sheet);
}
