package pantograph.format.drawio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.composite.table.Table;
import pantograph.edit.Detaching;
import pantograph.format.markup.Tag;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.model.Kind;
import pantograph.model.Marks;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** Writes the cells of one page. */
final class PageExport {
    /** The cell that children go into. {@code keptId} is the id that it had in its source. */
    private record Parent(String id, String keptId, CellBox box, boolean isEdge) {
        Point origin() {
            return box.box().at(0, 0);
        }
    }

    private final Scene scene;
    private final Kept kept;
    private final CellList out;
    private final List<EdgeExport> edges = new ArrayList<>();
    private @Nullable Cells written;

    private PageExport(Page page, Kept kept, String indentation) {
        this.scene = Scene.of(Detaching.writtenOut(page, TableExport::suits));
        this.kept = kept;
        this.out = new CellList(scene.page(), indentation);
    }

    static List<Tag> cellsOf(Page page, Kept kept, String indentation) {
        return new PageExport(page, kept, indentation).write();
    }

    private List<Tag> write() {
        List<CellMarkup> given =
                kept.cells().stream().flatMap(cell -> cell.markup().stream()).toList();
        Parent root = holder(given.isEmpty() ? blank("0") : given.get(0), "");
        // Each run of nodes between layers gets a layer of its own, which keeps the order.
        Parent loose = given.size() > 1 ? holder(given.get(1), root.id) : null;
        if (loose == null && scene.root().children().isEmpty() && given.isEmpty()) {
            holder(blank("1"), root.id);
        }
        for (SceneNode node : scene.root().children()) {
            if (isLayer(node, root)) {
                tree(node, Affine.IDENTITY, root, 1);
                loose = null;
            } else {
                loose = loose == null ? holder(blank("1"), root.id) : loose;
                tree(node, Affine.IDENTITY, loose, 1);
            }
        }
        edges.forEach(edge -> edge.writeCourse(this::written));
        return out.tags(kept.order());
    }

    private Cells written() {
        written = written == null ? out.readBack() : written;
        return written;
    }

    private boolean isLayer(SceneNode node, Parent root) {
        return node.node().isLayer()
                ? scene.connectorsOn(node.id()).isEmpty() && !node.hasLabels()
                : Kept.on(node.node())
                        .markup()
                        .filter(cell -> cell.id().equals(node.id())
                                && !cell.parent().isEmpty()
                                && cell.parent().equals(root.keptId))
                        .isPresent();
    }

    private CellMarkup blank(String id) {
        Tag tag = new Tag(out.indentation(), "mxCell");
        tag.set("id", id);
        return new CellMarkup(tag);
    }

    /** The root, or a layer that stands for no node. */
    private Parent holder(CellMarkup cell, String parent) {
        String keptId = cell.id();
        out.add(cell).holder().set("id", out.newId(keptId));
        if (!parent.isEmpty()) {
            cell.cell().set("parent", parent);
        }
        return new Parent(cell.id(), keptId, CellBox.at(Point.ORIGIN), false);
    }

    private void tree(SceneNode node, Affine parentToPage, Parent parent, double outerOpacity) {
        Subject subject = new Subject(
                TableExport.faceOf(node.node()),
                parentToPage.times(node.localToParent()),
                outerOpacity * TableExport.faceOf(node.node()).style().opacity(),
                parent.origin());
        if (!subject.localToPage().isInvertible()) {
            return;
        }
        if (node.node().isConnector()) {
            edge(node, subject, parent);
            return;
        }
        Kept source = Kept.on(node.node());
        Optional<CellMarkup> placeless = source.markup().filter(cell -> !cell.isShape() && !cell.isEdge());
        boolean bare = node.node().content().kind() == Kind.GROUP
                && scene.connectorsOn(node.id()).isEmpty()
                && !node.hasLabels();
        if (bare
                && (placeless.isPresent()
                        || (node.node().isLayer() && scene.page().parentOf(node.id()) == null))) {
            layer(node, subject, placeless.orElseGet(() -> blank("")), parent);
        } else {
            shape(node, subject, source, parent);
        }
    }

    private void layer(SceneNode node, Subject subject, CellMarkup cell, Parent parent) {
        Marks marks = node.node().marks();
        Parent inside = new Parent(out.idOf(node.id()), cell.id(), CellBox.at(parent.origin()), false);
        out.add(cell.placed(inside.id, parent.id)).setValue(marks.name());
        cell.restyle(new StyleText().flag("locked", marks.locked()));
        cell.setVisible(!marks.hidden());
        cell.annotate(marks.annotations());
        node.children().forEach(child -> tree(child, subject.localToPage(), inside, subject.opacity()));
    }

    private void shape(SceneNode node, Subject subject, Kept source, Parent parent) {
        ShapeExport shape = new ShapeExport(node, subject, source, out.indentation());
        boolean sameParent = shape.cell.parent().equals(parent.keptId);
        out.add(shape.cell.placed(out.idOf(node.id()), parent.id));
        shape.writeLook();
        shape.writeGeometry(parent.box, sameParent, parent.isEdge);
        if (Table.of(node.node()).isPresent()) {
            new TableExport(out, subject, source, shape).write(source);
            return;
        }
        Parent inside = new Parent(shape.cell.id(), shape.keptId(), shape.box, false);
        for (SceneNode child : node.children()) {
            if (shape.keepsForm() && child.node().marks().ornament()) {
                child.node().forEachInTree(part -> out.drawnBy(part.id(), inside.id));
            } else {
                tree(child, subject.localToPage(), inside, subject.opacity());
            }
        }
    }

    private void edge(SceneNode node, Subject subject, Parent parent) {
        EdgeExport edge = new EdgeExport(out, node, scene.route(node.id()), subject);
        edges.add(edge);
        out.add(edge.cell.placed(out.idOf(node.id()), parent.id));
        edge.writeLook();
        Parent inside = new Parent(edge.cell.id(), edge.keptId, CellBox.at(parent.origin()), true);
        for (SceneNode child : node.children()) {
            boolean rides = Kept.on(child.node())
                    .markup()
                    .filter(cell -> cell.parent().equals(edge.keptId))
                    .isPresent();
            tree(child, subject.localToPage(), rides ? inside : parent, subject.opacity());
        }
    }
}
