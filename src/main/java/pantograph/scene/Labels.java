package pantograph.scene;

import org.jspecify.annotations.Nullable;
import pantograph.geometry.Point;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.route.Route;
import pantograph.text.PlacedLabel;

/** Sets the labels of a node. A layout that has not changed is taken over, as text is slow to measure. */
final class Labels {

    private Labels() {}

    static PlacedLabel in(Label label, LabelFrame frame, @Nullable PlacedLabel former) {
        return former != null && former.label().equals(label) && former.frame().equals(frame)
                ? former
                : PlacedLabel.of(label, frame);
    }

    /** At its usual place on the route, unless the route names another. */
    static PlacedLabel along(Node node, LabelSlot slot, Route route, @Nullable PlacedLabel former) {
        Label label = slot.get(node);
        PlacedLabel set = former != null && former.label().equals(label)
                ? former
                : PlacedLabel.of(label, LabelFrame.ON_CONNECTOR);
        Point moved = route.labels().get(slot);
        return set.centredOn(
                moved != null
                        ? moved
                        : LabelTrack.of(node, slot, route, set).usualPlace().centre());
    }
}
