package pantograph.format.drawio;

import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Kind;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Style;

/**
 * A node as it is to be written.
 *
 * @param opacity includes that of its ancestors
 * @param origin the point of the page that its parent's children are measured from
 */
record Subject(Node node, Affine localToPage, double opacity, Point origin) {
    /** As it is just after an import. */
    static Subject on(Page page, Cell cell) {
        Node node = TableExport.faceOf(page.node(cell.id));
        return new Subject(
                node,
                page.localToPage(cell.id),
                node.style().opacity(),
                cell.parent == null ? Point.ORIGIN : cell.parent.box.at(0, 0));
    }

    double scale() {
        return localToPage.meanStretch();
    }

    Style style() {
        return node.style();
    }

    Label label() {
        return node.label();
    }

    /** What the cell's own keys say of its text. */
    TextStyle font() {
        return LabelHtml.baseOf(label().text());
    }

    /** A part of it, in the same place. */
    Subject showing(Node part) {
        return new Subject(part, localToPage, opacity, origin);
    }

    /** One label of a connector, as if it were the middle one. */
    Subject labelled(LabelSlot slot) {
        Node line = node.withLabel(slot.get(node));
        return slot == LabelSlot.MAIN
                ? this
                : showing(Connector.change(line, connector -> {
                    double fromEnd = connector.end(slot == LabelSlot.START).labelAt();
                    return connector.withLabelAt(slot == LabelSlot.START ? fromEnd : 1 - fromEnd);
                }));
    }

    Point inParent(Point pagePoint) {
        return Point.ORIGIN.plus(pagePoint.minus(origin));
    }

    /** Those that a person has placed, in the coordinates of its parent. */
    List<Point> waypoints() {
        return !node.isConnector() || node.connector().provisional()
                ? List.of()
                : node.connector().waypoints().stream()
                        .map(point -> inParent(localToPage.map(point)))
                        .toList();
    }

    /** In local space. That of a group is around its shapes. */
    Box extent() {
        return extentOf(node, Affine.IDENTITY);
    }

    private static Box extentOf(Node node, Affine localToTarget) {
        if (node.content().kind() != Kind.GROUP) {
            return node.content().box().isEmpty()
                    ? Box.EMPTY
                    : localToTarget.map(node.content().box());
        }
        return node.children().stream()
                .filter(child -> !child.isConnector())
                .map(child ->
                        extentOf(child, localToTarget.times(child.transform().matrix())))
                .reduce(Box.EMPTY, Box::union);
    }
}
