package pantograph.format.drawio;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Polyline;
import pantograph.model.LabelSlot;
import pantograph.route.Route;
import pantograph.scene.SceneNode;
import pantograph.text.PlacedLabel;

/** Writes the cell of one connector, and those of its labels. */
final class EdgeExport {
    private final CellList out;
    private final SceneNode node;
    private final Route route;
    private final Subject subject;
    private final Kept kept;
    private final Set<Aspect> changed;
    private final boolean isNew;
    final String keptId;
    final CellMarkup cell;

    EdgeExport(CellList out, SceneNode node, Route route, Subject subject) {
        this.route = route;
        this.out = out;
        this.node = node;
        this.subject = subject;
        Kept source = Kept.on(subject.node());
        Optional<CellMarkup> given = source.markup().filter(CellMarkup::isEdge);
        this.isNew = given.isEmpty();
        this.kept = isNew ? Kept.NOTHING : source;
        this.changed = isNew ? Aspect.all(subject) : Aspect.changed(subject, kept.read());
        this.keptId = given.map(CellMarkup::id).orElse("");
        this.cell =
                given.orElseGet(() -> CellMarkup.fresh(out.indentation(), "edge", new StyleText().flag("html", true)));
    }

    /** Once the cell has its id. */
    void writeLook() {
        if (isNew) {
            cell.setRelative(true);
        }
        cell.restyle(Aspect.keys(
                changed.stream()
                        .filter(aspect -> !Aspect.LETTERS.contains(aspect) && aspect != Aspect.ALIGN)
                        .toList(),
                subject));
        if (changed.contains(Aspect.HIDDEN)) {
            cell.setVisible(!subject.node().marks().hidden() && (!isNew || route.shown()));
        }
        cell.annotate(subject.node().marks().annotations());
        Set<LabelSlot> open = EnumSet.allOf(LabelSlot.class);
        for (Kept label : kept.cells()) {
            Optional<LabelSlot> slot = open.stream()
                    .filter(each -> each.name().equalsIgnoreCase(label.role()))
                    .findFirst()
                    .filter(open::remove);
            label.markup()
                    .filter(any -> slot.filter(each -> each.get(subject.node()).isEmpty())
                            .isEmpty())
                    .ifPresent(markup -> {
                        out.add(markup.placed(
                                out.newId(keptId.equals(cell.id()) ? markup.id() : cell.id() + "-label"), cell.id()));
                        slot.ifPresent(
                                each -> writeLabel(markup, each, Aspect.changed(subject.labelled(each), label.read())));
                    });
        }
        if (open.remove(LabelSlot.MAIN)) {
            writeLabel(cell, LabelSlot.MAIN, changed);
        }
        for (LabelSlot slot : open) {
            if (node.labels().containsKey(slot)) {
                CellMarkup label =
                        CellMarkup.fresh(out.indentation(), "vertex", new StyleText().add("edgeLabel;html=1"));
                out.add(label.placed(out.newId(cell.id() + "-label"), cell.id()))
                        .cell()
                        .set("connectable", "0");
                writeLabel(label, slot, Aspect.all(subject));
            }
        }
    }

    private void writeLabel(CellMarkup label, LabelSlot slot, Set<Aspect> edited) {
        Subject words = subject.labelled(slot);
        // On an edge, draw.io's alignment says which side of the text is held, and so goes with the place.
        String align = label.style().get("align", "center");
        LabelExport.write(label, words, edited);
        label.restyle(new StyleText().set("align", align));
        PlacedLabel placed = node.labels().get(slot);
        Polyline course = route.polyline();
        if (edited.contains(Aspect.LABEL_PLACE) && placed != null && course.length() > 0) {
            Point centre = subject.localToPage().map(placed.frame().area().centre());
            double distance = course.distanceAlong(centre);
            label.restyle(new StyleText().add("align=center;verticalAlign=middle"));
            label.setRelative(true);
            label.setBox(Box.sized(2 * distance / course.length() - 1, 0, 0, 0));
            label.setOffset(centre.roundedTo(0.1).minus(course.at(distance).roundedTo(0.1)));
        }
    }

    /** Once all cells are there. */
    void writeCourse(Supplier<Cells> written) {
        new CourseExport(cell, subject, route, written).write(out, changed, kept.place());
    }
}
