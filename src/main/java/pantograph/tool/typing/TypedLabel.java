package pantograph.tool.typing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pantograph.composite.table.Cell;
import pantograph.composite.table.Rearranging;
import pantograph.composite.table.Table;
import pantograph.edit.Ids;
import pantograph.edit.Selection;
import pantograph.edit.shape.Lettering;
import pantograph.edit.shape.TextFit;
import pantograph.model.Composite;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Parts;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.link.Side;
import pantograph.scene.Part;
import pantograph.scene.Scene;

/** Which label is being typed: one of a node's own, or that of one of its parts. */
record TypedLabel(String id, String part, LabelSlot slot) {
    /** Of the chosen part; without one, a node with parts and no label of its own offers the first of theirs. */
    static Optional<TypedLabel> of(Page page, Selection selection, LabelSlot slot) {
        return selection.only().flatMap(id -> {
            Node node = page.node(id);
            if (!node.content().hasParts()
                    || (selection.part().isEmpty() && !node.label().isEmpty())) {
                return Optional.of(new TypedLabel(id, "", slot))
                        .filter(any -> !node.isGroup() || !node.label().isEmpty());
            }
            Stream<String> paths =
                    selection.part().isEmpty() ? labelledParts(page, id).stream() : Stream.of(selection.part());
            return paths.filter(path -> node.content()
                            .composite()
                            .map(composite -> composite.labelledParts().contains(path))
                            .orElse(true))
                    .filter(path -> page.part(id, path)
                            .filter(part -> !part.isGroup() && !part.marks().hidden())
                            .isPresent())
                    .findFirst()
                    .map(path -> new TypedLabel(id, path, LabelSlot.MAIN));
        });
    }

    private static List<String> labelledParts(Page page, String id) {
        Optional<Composite> composite = page.node(id).content().composite();
        if (composite.isPresent()) {
            return composite.get().labelledParts();
        }
        return Parts.all(page.node(id).content(), page.resources()).entrySet().stream()
                .filter(part -> !part.getValue().label().isEmpty()
                        && !part.getValue().isConnector()
                        && !part.getValue().isGroup()
                        && !part.getValue().marks().hidden())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The path of the labelled part after or before this one. */
    Optional<String> neighbour(Page page, int direction) {
        List<String> parts = part.isEmpty() ? List.of() : labelledParts(page, id);
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(parts.get(Math.floorMod(parts.indexOf(part) + direction, parts.size())));
    }

    /** The cell on one side of this one, in a table. */
    Optional<String> beside(Page page, Side side) {
        return Table.of(page.node(id))
                .flatMap(table -> table.beside(part, side))
                .map(Cell::id);
    }

    /** With another row, if this is the last cell of a table. */
    Page withRoomAfter(Page page, Ids ids) {
        return Table.of(page.node(id))
                .filter(table -> table.labelledParts().indexOf(part)
                        == table.labelledParts().size() - 1)
                .map(table -> page.update(
                        id,
                        node -> node.withContent(new Rearranging(table, false)
                                .inserted(table.rows().size(), 1, () -> ids.fresh(table::hasId)))))
                .orElse(page);
    }

    Node nodeOn(Page page) {
        return page.part(id, part).orElseThrow();
    }

    /** A label at a connector's end starts out looking like the middle one. */
    RichText textOn(Page page) {
        Node node = nodeOn(page);
        return slot.get(node).isEmpty() && slot != LabelSlot.MAIN
                ? node.label().saying("").text()
                : slot.get(node).text();
    }

    Page written(Page page, RichText text) {
        boolean turnsOver = part.isEmpty() && !text.isEmpty() && Lettering.isFlippedOver(page, id);
        return page.updatePart(id, part, node -> {
            // What is being typed must show, also beyond the shape.
            Label label = slot.get(node).withPlace(slot.get(node).place().withClipped(false));
            boolean untouched = text.equals(label.text()) && !text.isEmpty();
            return untouched
                    ? node
                    : TextFit.fitted(slot.set(
                            node, (label.isEmpty() && turnsOver ? label.withReadable(true) : label).withText(text)));
        });
    }

    Part in(Scene scene) {
        return scene.part(id, part);
    }
}
