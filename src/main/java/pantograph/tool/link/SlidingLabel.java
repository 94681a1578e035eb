package pantograph.tool.link;

import static java.util.Objects.requireNonNull;

import pantograph.edit.Outcome;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.LabelSlot;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.text.PlacedLabel;
import pantograph.tool.Workbench;
import pantograph.tool.input.Pointer;

/** Dragging a label along its connector, or away from it. */
final class SlidingLabel extends ConnectorDrag {
    private static final double PULL_IN_PIXELS = 5;

    private static final double HAIR = 0.0001;

    private final LabelSlot slot;

    SlidingLabel(Workbench bench, LabelSlot slot) {
        super(bench);
        this.slot = slot;
    }

    @Override
    Connector changed(Pointer pointer) {
        double share = share(pointer);
        return slot == LabelSlot.MAIN
                ? connector.withLabelAt(share)
                : connector.withEnd(
                        slot == LabelSlot.START,
                        end -> end.withLabelAt(slot == LabelSlot.START ? share : Numbers.tidy(1 - share)));
    }

    /** Of the route, from its start. */
    private double share(Pointer pointer) {
        Polyline course = course();
        double share = course.length() == 0
                ? 0
                : Numbers.roundTo(course.distanceAlong(pageToLocal.map(pointer.page())) / course.length(), 0.001);
        boolean nearMiddle = Math.abs(share - 0.5) * course.length() * localToPage.largestStretch()
                <= PULL_IN_PIXELS * bench.viewport().pixel();
        return slot == LabelSlot.MAIN && nearMiddle ? 0.5 : share;
    }

    @Override
    protected String name() {
        return "Move Label";
    }

    @Override
    protected Outcome step(Pointer pointer) {
        Page page = super.step(pointer).page();
        Label label = slot.get(page.node(id));
        Page placed =
                page.update(id, node -> slot.set(node, label.withPlace(LabelPlace.USUAL.withShift(shift(pointer)))));
        boolean wouldDodge =
                requireNonNull(scene.updated(placed).node(id).route()).labels().containsKey(slot);
        return new Outcome(
                wouldDodge ? placed.update(id, node -> Connector.change(node, this::held)) : placed, start.selection());
    }

    /** A label at just its usual place is free to move. One that is put there by hand is not, so it goes a hair beside it. */
    private Connector held(Connector placed) {
        return slot == LabelSlot.MAIN
                ? placed.withLabelAt(Math.abs(placed.labelAt() - HAIR)).withProvisional(false)
                : placed.withEnd(slot == LabelSlot.START, end -> end.withLabelAt(Math.max(HAIR, end.labelAt())))
                        .withProvisional(false);
    }

    /** Zero for as long as the label would still touch the line. */
    private Vec shift(Pointer pointer) {
        Point centre = pageToLocal.map(pointer.page());
        Polyline course = course();
        Box size = requireNonNull(scene.node(id).labels().get(slot)).block().box();
        return scene.node(id)
                        .outline()
                        .crosses(size.moved(centre.minus(size.centre())).grown(PlacedLabel.PADDING))
                ? Vec.ZERO
                : centre.roundedTo(1)
                        .minus(course.at(share(pointer) * course.length()).roundedTo(1));
    }
}
