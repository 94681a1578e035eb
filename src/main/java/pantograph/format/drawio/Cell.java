package pantograph.format.drawio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;

/** A layer, shape or edge of a draw.io page, with its place worked out in page coordinates. */
final class Cell {
    private static final XmlElement NO_GEOMETRY = XmlElement.blank("mxGeometry");

    final String id;
    final List<Cell> children = new ArrayList<>();
    final CellStyle style;
    final @Nullable Cell parent;

    /** The {@code mxCell}, or the object around it that has the label and the user's own properties. */
    final XmlElement holder;

    final XmlElement element;
    final XmlElement geometry;

    /** Before its rotation. A shape on an edge is placed later, from the edge's course. */
    Box box;

    Cell(String id, XmlElement holder, @Nullable Cell parent) {
        this.id = id;
        this.holder = holder;
        this.element = elementOf(holder);
        this.parent = parent;
        this.geometry = element.child("mxGeometry").orElse(NO_GEOMETRY);
        this.style = new CellStyle(element.get("style"), parent == null ? null : parent.style);
        this.box = place();
    }

    static XmlElement elementOf(XmlElement holder) {
        return holder.child("mxCell").orElse(holder);
    }

    private Box place() {
        Box outer = parent == null ? Box.around(Point.ORIGIN, 0) : parent.box;
        if (!isShape()) {
            return Box.around(outer.at(0, 0), 0);
        }
        Point at = pointOf(geometry);
        Box own = Box.sized(0, 0, Math.max(0, number(geometry, "width")), Math.max(0, number(geometry, "height")));
        if (!isRelative() || parent == null || !parent.isShape()) {
            return own.moved(outer.at(0, 0).minus(Point.ORIGIN).plus(at.minus(Point.ORIGIN)));
        }
        Point centre = own.moved(outer.at(at.x(), at.y()).plus(offset()).minus(Point.ORIGIN))
                .centre();
        return own.moved(parent.turn().map(centre).minus(own.centre()));
    }

    static double number(XmlElement element, String attribute) {
        return Css.number(element.get(attribute)).orElse(0.0);
    }

    static Point pointOf(XmlElement element) {
        return new Point(number(element, "x"), number(element, "y"));
    }

    private Optional<XmlElement> part(String role) {
        return geometry.children().stream()
                .filter(child -> child.get("as").equals(role))
                .findFirst();
    }

    private Point onPage(XmlElement point) {
        return pointOf(point).plus(box.minX(), box.minY());
    }

    Vec offset() {
        return part("offset").map(Cell::pointOf).orElse(Point.ORIGIN).minus(Point.ORIGIN);
    }

    /** Where an edge ends if it is not bound. */
    Point looseEnd(boolean atStart) {
        return part(atStart ? "sourcePoint" : "targetPoint").map(this::onPage).orElse(box.at(0, 0));
    }

    boolean hasLooseEnd(boolean atStart) {
        return part(atStart ? "sourcePoint" : "targetPoint").isPresent();
    }

    List<Point> hints() {
        return part("points").stream()
                .flatMap(array -> array.children().stream())
                .map(this::onPage)
                .toList();
    }

    boolean isShape() {
        return element.get("vertex").equals("1") && !isEdge();
    }

    boolean isEdge() {
        return element.get("edge").equals("1");
    }

    boolean isRelative() {
        return geometry.get("relative").equals("1");
    }

    boolean isHidden() {
        return element.get("visible").equals("0") || (parent != null && parent.isCollapsed());
    }

    boolean isCollapsed() {
        return isShape() && element.get("collapsed").equals("1");
    }

    /** The cell's rotation, on the page. */
    Affine turn() {
        return Affine.rotate(isShape() ? style.number("rotation", 0) : 0).about(box.centre());
    }

    Affine localToPage() {
        return isShape() ? Affine.translate(box.minX(), box.minY()).then(turn()) : Affine.IDENTITY;
    }

    Affine pageToLocal() {
        return localToPage().inverse().orElseThrow();
    }

    Box localBox() {
        return Box.sized(0, 0, Numbers.tidy(box.width()), Numbers.tidy(box.height()));
    }

    /** The box that the shape is drawn in before {@link #orientation} turns it to its direction. */
    Box drawingBox() {
        return style.get("direction", "").matches("north|south") ? Affine.SWAP_AXES.map(localBox()) : localBox();
    }

    /** From the drawing box to the local one. Direction and flips turn neither the label nor the children. */
    Affine orientation() {
        double degrees =
                90.0 * Math.max(0, List.of("east", "south", "west", "north").indexOf(style.get("direction", "")));
        return Affine.translate(Point.ORIGIN.minus(drawingBox().centre()))
                .thenRotate(degrees)
                .then(Affine.scale(style.flag("flipH", false) ? -1 : 1, style.flag("flipV", false) ? -1 : 1))
                .thenTranslate(localBox().centre().x(), localBox().centre().y());
    }

    /** Adds the keys of its style, and of those under it, that may change the picture and that nothing has asked for. */
    void collectUnread(Set<String> keys) {
        if (!isHidden()) {
            keys.addAll(style.unread());
            children.forEach(child -> child.collectUnread(keys));
        }
    }
}
