package pantograph.format.svg.reader;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.model.style.Shadow;
import pantograph.text.PlacedLabel;

/** A shape somewhere in a node, with the matrix from its space to that of the node's parent. */
record Part(Node node, Affine toOuter) {
    /** In paint order, without groups. */
    static List<Part> allOf(Node whole) {
        List<Part> parts = new ArrayList<>();
        collect(whole, Affine.IDENTITY, parts);
        return parts;
    }

    private static void collect(Node node, Affine parentToOuter, List<Part> parts) {
        if (node.marks().hidden()) {
            return;
        }
        Affine toOuter = node.transform().matrix().then(parentToOuter);
        if (!node.isGroup()) {
            parts.add(new Part(node, toOuter));
        }
        node.children().forEach(child -> collect(child, toOuter, parts));
    }

    Outline outline() {
        return node.content().outline().mapped(toOuter);
    }

    Box bounds() {
        return toOuter.map(node.content().box().grown(isText() ? -PlacedLabel.PADDING : 0));
    }

    boolean isText() {
        return node.content().isFreeText();
    }

    boolean isFilled() {
        return node.content().isPicture()
                || (node.content().hasInside() && node.style().fill().isVisible());
    }

    /** A shadow that is given in the outer space, in its own. */
    Shadow local(Shadow outer) {
        Affine toLocal = toOuter.inverse().orElse(Affine.IDENTITY);
        Point offset = Point.ORIGIN
                .plus(toLocal.map(new Point(outer.x(), outer.y())).minus(toLocal.map(Point.ORIGIN)))
                .tidied();
        return new Shadow(
                Numbers.storable(offset.x()),
                Numbers.storable(offset.y()),
                Numbers.storable(Numbers.tidy(outer.blur() * toLocal.meanStretch())),
                outer.color());
    }
}
