package pantograph.model.link;

import org.jspecify.annotations.Nullable;
import pantograph.model.label.Label;

/**
 * One end of a connector.
 *
 * @param labelAt how far its label is from this end, as a share of the route; 0 is just beside the arrowhead
 */
public record End(Attachment attachment, Arrow arrow, Label label, double labelAt) {
    public static final Label NO_LABEL = Label.ON_LINE;

    public static End of(Attachment attachment, Arrow arrow) {
        return new End(attachment, arrow, NO_LABEL, 0);
    }

    public @Nullable String node() {
        return attachment.node();
    }

    public End withAttachment(Attachment changed) {
        return new End(changed, arrow, label, labelAt);
    }

    public End withArrow(Arrow changed) {
        return new End(attachment, changed, label, labelAt);
    }

    public End withLabel(Label changed) {
        return new End(attachment, arrow, changed, labelAt);
    }

    public End withLabelAt(double changed) {
        return new End(attachment, arrow, label, changed);
    }
}
