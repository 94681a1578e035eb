package pantograph.format.drawio;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pantograph.format.io.Limits;
import pantograph.format.markup.Tag;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.model.Node;
import pantograph.model.UnknownField;

/**
 * What a draw.io file said of a node, a page or the whole drawing. It lies among the owner's unknown fields, so it goes
 * wherever the owner goes, and every release keeps it.
 *
 * @param xml as the file spelled it; a page or file is without its cells or pages
 * @param read the {@link Aspect#digests} of what the import made of it, by which edits are told
 * @param box of the node at that time, where that is not the cell's own
 * @param at where its first waypoint was, or the node itself if it rides on an edge
 * @param role which label of its connector a cell became; {@link #PACKED} for a page
 * @param cells those that have become part of the owner: labels, rows, a page's root and its only layer
 * @param order the ids of a page's cells, if the file has them in another order than a walk of the tree
 */
record Kept(
        String xml, String read, List<Double> box, List<Double> at, String role, List<Kept> cells, List<String> order) {
    static final String PACKED = "compressed";

    static final Kept NOTHING = of("");
    static final String FIELD = "drawio";

    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Limits.FILE_BYTES)
                        .build())
                .build());
    }

    static ObjectMapper json() {
        return Json.MAPPER;
    }

    static Kept of(String xml) {
        return new Kept(xml, "", List.of(), List.of(), "", List.of(), List.of());
    }

    /** {@link #NOTHING} if there is none, or if someone has damaged it. */
    static Kept in(List<UnknownField> fields) {
        for (UnknownField field : fields) {
            if (isOne(field)) {
                try {
                    return from(Json.MAPPER.readTree(field.json()));
                } catch (JsonProcessingException damaged) {
                    return NOTHING;
                }
            }
        }
        return NOTHING;
    }

    static boolean isOne(UnknownField field) {
        return field.section().isEmpty() && field.name().equals(FIELD);
    }

    static Kept on(Node node) {
        return in(node.marks().unknown());
    }

    static Kept from(JsonNode json) {
        Function<String, List<Double>> numbers = name -> json.path(name)
                .valueStream()
                .map(number -> Numbers.storable(number.asDouble()))
                .toList();
        return new Kept(
                json.path("xml").asText(),
                json.path("read").asText(),
                numbers.apply("box"),
                numbers.apply("at"),
                json.path("role").asText(),
                json.path("cells").valueStream().map(Kept::from).toList(),
                json.path("order").valueStream().map(JsonNode::asText).toList());
    }

    ObjectNode toJson() {
        ObjectNode json =
                Json.MAPPER.createObjectNode().put("xml", xml).put("read", read).put("role", role);
        box.forEach(json.putArray("box")::add);
        at.forEach(json.putArray("at")::add);
        cells.stream().map(Kept::toJson).forEach(json.putArray("cells")::add);
        order.forEach(json.putArray("order")::add);
        return json.removeIf(value -> value.isEmpty() && value.asText().isEmpty());
    }

    List<UnknownField> asFields() {
        return List.of(new UnknownField("", FIELD, toJson().toString()));
    }

    Node putOn(Node node) {
        return node.withMarks(node.marks().withUnknown(asFields()));
    }

    /** A copy to edit. */
    Optional<Tag> tag() {
        return Tag.parse(xml).flatMap(holder -> holder.children().stream().findFirst());
    }

    Optional<CellMarkup> markup() {
        return tag().map(CellMarkup::new);
    }

    Box boxOr(Box usual) {
        return box.size() == 4 ? Box.sized(box.get(0), box.get(1), box.get(2), box.get(3)) : usual;
    }

    Optional<Point> place() {
        return at.size() == 2 ? Optional.of(new Point(at.get(0), at.get(1))) : Optional.empty();
    }

    Kept withRead(String changed) {
        return new Kept(xml, changed, box, at, role, cells, order);
    }

    Kept withBox(Box changed) {
        return new Kept(
                xml,
                read,
                List.of(changed.minX(), changed.minY(), changed.width(), changed.height()),
                at,
                role,
                cells,
                order);
    }

    Kept withPlace(Point changed) {
        return new Kept(xml, read, box, List.of(changed.x(), changed.y()), role, cells, order);
    }

    Kept withRole(String changed) {
        return new Kept(xml, read, box, at, changed, cells, order);
    }

    Kept withCells(List<Kept> changed) {
        return new Kept(xml, read, box, at, role, changed, order);
    }

    Kept withOrder(List<String> changed) {
        return new Kept(xml, read, box, at, role, cells, changed);
    }
}
