package pantograph.format.drawio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pantograph.composite.table.Table;
import pantograph.format.markup.Tag;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Point;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;

/** Gives each node of a page that has just been read what the file said of it. */
final class Keeping {
    private final Page page;
    private final Cells cells;
    private final Map<Cell, LabelSlot> slots;
    private final Map<XmlElement, Tag> spelling = new HashMap<>();
    private final Map<String, Kept> ofNodes = new HashMap<>();

    /** The order in which the cells would be written. */
    private final List<String> walk = new ArrayList<>();

    /** {@code slots} has the cells that have become labels of a connector. */
    Keeping(Page page, Cells cells, Map<Cell, LabelSlot> slots) {
        this.page = page;
        this.cells = cells;
        this.slots = slots;
    }

    /** {@code diagram} is the page's markup, which loses its cells. {@code holders} are those cells as they were read. */
    Page page(Tag diagram, List<XmlElement> holders, boolean packed) {
        List<Tag> tags = DrawioFile.modelIn(diagram)
                .flatMap(model -> model.child("root"))
                .map(Tag::children)
                .orElseGet(ArrayList::new);
        IntStream.range(0, Math.min(tags.size(), holders.size()))
                .forEach(i -> spelling.put(holders.get(i), tags.get(i)));
        tags.clear();
        List<Kept> own = new ArrayList<>();
        cells.roots().stream().limit(1).forEach(root -> own.add(noted(root)));
        for (Cell top : cells.top()) {
            if (!page.contains(top.id)) {
                own.add(noted(top));
            }
            (page.contains(top.id) ? List.of(top) : top.children).forEach(this::keep);
        }
        List<String> order = holders.stream().map(holder -> holder.get("id")).toList();
        Kept kept = Kept.of(diagram.toString())
                .withRole(packed ? Kept.PACKED : "")
                .withCells(own)
                .withOrder(order.equals(walk) ? List.of() : order);
        return page.updateEach(
                        ofNodes.keySet(),
                        node -> requireNonNull(ofNodes.get(node.id())).putOn(node))
                .withSetup(page.setup().withUnknown(kept.asFields()));
    }

    private Kept noted(Cell cell) {
        walk.add(cell.holder.get("id"));
        return Kept.of(String.valueOf(spelling.get(cell.holder)));
    }

    /** Marks the children of a shape that has just been made, before the cell's own are added. */
    static Node withOrnaments(Node body) {
        return body.withChildren(body.children()
                .map((key, child) -> child.withMarks(child.marks().withOrnament(true))));
    }

    private void keep(Cell cell) {
        Subject subject = Subject.on(page, cell);
        Node node = subject.node();
        Kept kept = noted(cell).withRead(cell.isShape() || cell.isEdge() ? Aspect.digests(subject) : "");
        if (cell.isShape() && !subject.extent().isEmpty() && !subject.extent().equals(cell.localBox())) {
            kept = kept.withBox(subject.extent());
        }
        if (!subject.waypoints().isEmpty()) {
            kept = kept.withPlace(subject.waypoints().get(0));
        } else if (cell.isShape() && cell.parent != null && cell.parent.isEdge()) {
            kept = kept.withPlace(node.transform().matrix().map(Point.ORIGIN));
        }
        List<Kept> absorbed = new ArrayList<>();
        cell.children.stream()
                .filter(child -> !page.contains(child.id))
                .forEach(child -> absorb(child, subject, absorbed));
        if (Table.of(node).isPresent() && !cell.style.is("shape", "table")) {
            absorbed.add(Kept.NOTHING.withRead(TableExport.htmlDigest(subject)));
        }
        ofNodes.put(cell.id, kept.withCells(absorbed));
        cell.children.stream().filter(child -> page.contains(child.id)).forEach(this::keep);
    }

    private void absorb(Cell cell, Subject owner, List<Kept> absorbed) {
        LabelSlot slot = slots.get(cell);
        Optional<Subject> shown = slot != null
                ? Optional.of(owner.labelled(slot))
                : Table.of(owner.node())
                        .flatMap(table -> table.placeOf(cell.id)
                                .map(place ->
                                        table.at(place.left(), place.top()).look()))
                        .filter(look -> look.id().equals(cell.id))
                        .map(owner::showing);
        absorbed.add(noted(cell)
                .withRole(slot == null ? "" : slot.name().toLowerCase(Locale.ROOT))
                .withRead(shown.map(Aspect::digests).orElse("")));
        cell.children.forEach(child -> absorb(child, owner, absorbed));
    }
}
