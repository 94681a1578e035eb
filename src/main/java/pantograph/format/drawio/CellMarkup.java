package pantograph.format.drawio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.markup.Css;
import pantograph.format.markup.Tag;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Annotations;

/** The XML of one cell, to be written. Whatever is set to the value that it has already stays as it is spelled. */
final class CellMarkup {
    /** A coordinate this near to the one in the file has only been through arithmetic. */
    private static final double SAME = 0.002;

    private Tag holder;
    private final Tag cell;

    CellMarkup(Tag holder) {
        this.holder = holder;
        this.cell = holder.child("mxCell").orElse(holder);
    }

    /** {@code kind} is "vertex" or "edge". The attributes are in draw.io's order. */
    static CellMarkup fresh(String indentation, String kind, StyleText style) {
        Tag cell = new Tag(indentation, "mxCell");
        cell.set("id", "");
        cell.set("value", "");
        cell.set("style", style.toString());
        cell.set(kind, "1");
        return new CellMarkup(cell);
    }

    /** The cell, or the object around it. */
    Tag holder() {
        return holder;
    }

    Tag cell() {
        return cell;
    }

    String id() {
        return holder.get("id");
    }

    String parent() {
        return cell.get("parent");
    }

    CellMarkup placed(String id, String parent) {
        holder.set("id", id);
        cell.set("parent", parent);
        return this;
    }

    boolean isShape() {
        return cell.get("vertex").equals("1") && !isEdge();
    }

    boolean isEdge() {
        return cell.get("edge").equals("1");
    }

    private String valueKey() {
        return holder.has("label") || !holder.is("mxCell") ? "label" : "value";
    }

    String value() {
        return holder.get(valueKey());
    }

    void setValue(String value) {
        if (!value.equals(value())) {
            holder.set(valueKey(), value);
        }
    }

    void setVisible(boolean visible) {
        if (!visible) {
            cell.set("visible", "0");
        } else if (cell.get("visible").equals("0")) {
            cell.remove("visible");
        }
    }

    CellStyle style() {
        return new CellStyle(cell.get("style"), null);
    }

    void restyle(StyleText wanted) {
        String style = wanted.over(cell.get("style"));
        if (!style.equals(cell.get("style"))) {
            cell.set("style", style);
        }
    }

    /** Removes the keys and named styles that match. */
    void unstyle(String names) {
        if (cell.has("style")) {
            cell.set(
                    "style",
                    Stream.of(cell.get("style").split(";", -1))
                            .filter(entry -> !entry.split("=", 2)[0].matches(names))
                            .collect(Collectors.joining(";")));
        }
    }

    /** A cell gets an object around it once it has something that only an object can hold. */
    void annotate(Annotations notes) {
        Annotations old = holder.is("mxCell") ? Annotations.NONE : CellAnnotations.read(holder.attributes());
        Map<String, String> wanted = CellAnnotations.attributesOf(notes, old);
        if (notes.equals(old) || (holder.is("mxCell") && wanted.isEmpty())) {
            return;
        }
        if (holder.is("mxCell")) {
            holder = cell.wrappedIn("object");
            holder.set("label", cell.get("value"));
            holder.set("id", cell.get("id"));
            cell.remove("value");
            cell.remove("id");
        }
        CellAnnotations.attributesOf(old, old).keySet().stream()
                .filter(key -> !wanted.containsKey(key))
                .forEach(holder::remove);
        wanted.forEach(holder::set);
    }

    /** For reading: it is not added if the cell lacks one. */
    Tag givenGeometry() {
        return cell.child("mxGeometry").orElseGet(() -> new Tag("", "mxGeometry"));
    }

    private Tag geometry() {
        return cell.childOrNew("mxGeometry");
    }

    boolean isRelative() {
        return givenGeometry().get("relative").equals("1");
    }

    void setRelative(boolean relative) {
        if (relative) {
            geometry().set("relative", "1");
        } else {
            geometry().remove("relative");
            removePart("offset");
        }
        geometry().set("as", "geometry");
    }

    /** In the coordinates of its parent. */
    Box box() {
        Tag given = givenGeometry();
        return Box.sized(
                number(given, "x"),
                number(given, "y"),
                Math.max(0, number(given, "width")),
                Math.max(0, number(given, "height")));
    }

    void setBox(Box box) {
        Box old = box();
        setCoordinate("x", old.minX(), box.minX());
        setCoordinate("y", old.minY(), box.minY());
        setCoordinate("width", old.width(), box.width());
        setCoordinate("height", old.height(), box.height());
    }

    private void setCoordinate(String key, double old, double value) {
        if (Math.abs(value - old) > SAME) {
            move(geometry(), key, old, value);
            // draw.io has the role last.
            geometry().remove("as");
            geometry().set("as", "geometry");
        }
    }

    /** Rounding the step and not the result keeps any further digits that the file had. */
    private static void move(Tag tag, String key, double old, double value) {
        if (Math.abs(value - old) > SAME) {
            tag.set(key, Numbers.display(old + Numbers.roundTo(value - old, 0.001), 6));
        }
    }

    private static double number(Tag tag, String key) {
        return Css.number(tag.get(key)).orElse(0.0);
    }

    private static Point pointOf(Tag tag) {
        return new Point(number(tag, "x"), number(tag, "y"));
    }

    private static void move(Tag tag, Point point) {
        move(tag, "x", number(tag, "x"), point.x());
        move(tag, "y", number(tag, "y"), point.y());
    }

    private Optional<Tag> part(String role) {
        return givenGeometry().children().stream()
                .filter(child -> child.get("as").equals(role))
                .findFirst();
    }

    private void removePart(String role) {
        part(role).ifPresent(givenGeometry().children()::remove);
    }

    Optional<Point> point(String role) {
        return part(role).map(CellMarkup::pointOf);
    }

    void setPoint(String role, Point point) {
        Tag tag = part(role).orElseGet(() -> geometry().append("mxPoint"));
        move(tag, point);
        tag.set("as", role);
    }

    Vec offset() {
        return point("offset").orElse(Point.ORIGIN).minus(Point.ORIGIN);
    }

    void setOffset(Vec offset) {
        if (offset.plus(offset().times(-1)).length() > SAME) {
            setPoint("offset", Point.ORIGIN.plus(offset));
        }
    }

    /** The size that a cell of a table has when it spans no others. */
    void setUnmergedSize(double width, double height) {
        Tag size = part("alternateBounds").orElseGet(() -> geometry().append("mxRectangle"));
        move(size, "width", number(size, "width"), width);
        move(size, "height", number(size, "height"), height);
        size.set("as", "alternateBounds");
    }

    List<Point> hints() {
        return part("points").stream()
                .flatMap(array -> array.children().stream())
                .map(CellMarkup::pointOf)
                .toList();
    }

    void setHints(List<Point> hints) {
        if (hints.isEmpty()) {
            if (!hints().isEmpty()) {
                removePart("points");
            }
            return;
        }
        Tag array = part("points").orElseGet(() -> geometry().append("Array"));
        array.set("as", "points");
        for (int i = 0; i < hints.size(); i++) {
            move(i < array.children().size() ? array.children().get(i) : array.append("mxPoint"), hints.get(i));
        }
        array.children().subList(hints.size(), array.children().size()).clear();
    }
}
