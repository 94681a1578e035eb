package pantograph.format.dot;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import pantograph.composite.table.Cell;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.style.Style;

/** A part of a record or an HTML table, which can be measured and then given its place. */
interface Field {
    /** Where the cells go as they are placed, in the node's space. */
    final class Sheet {
        final Map<Node, Box> cells = new LinkedHashMap<>();
        final Map<String, Box> ports = new HashMap<>();

        /** The look of the lines between the fields of a record. */
        final Style ruled;

        Sheet(Style ruled) {
            this.ruled = ruled;
        }

        void add(Box box, Label label, Style style) {
            cells.put(
                    Node.of("c" + (cells.size() + 1), Cell.USUAL.content())
                            .withStyle(style)
                            .withLabel(label.withWrap(false)),
                    box);
        }
    }

    /** The least that it needs. */
    Vec size();

    void place(Box box, Sheet sheet);
}
