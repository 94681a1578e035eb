package pantograph.model.link;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Numbers;
import pantograph.model.label.Label;

/**
 * One end of a connector.
 *
 * @param labelAt how far its label is from this end, as a share of the route; 0 is just beside the arrowhead
 * @param arrowSize a factor on the usual size of the arrowhead
 */
public record End(Attachment attachment, Arrow arrow, Label label, double labelAt, double arrowSize) {
    public static final Label NO_LABEL = Label.ON_LINE;
    public static final double SMALLEST_ARROW = 0.1;
    public static final double LARGEST_ARROW = 20;

    public End {
        arrowSize = Numbers.clamp(arrowSize, SMALLEST_ARROW, LARGEST_ARROW);
    }

    public End(Attachment attachment, Arrow arrow, Label label, double labelAt) {
        this(attachment, arrow, label, labelAt, 1);
    }

    public static End of(Attachment attachment, Arrow arrow) {
        return new End(attachment, arrow, NO_LABEL, 0);
    }

    public @Nullable String node() {
        return attachment.node();
    }

    /** The id of its node, followed by the path of any part; empty for a free end. */
    public String path() {
        return Objects.requireNonNullElse(node(), "") + (attachment.part().isEmpty() ? "" : "/" + attachment.part());
    }

    public End withAttachment(Attachment changed) {
        return new End(changed, arrow, label, labelAt, arrowSize);
    }

    public End withArrow(Arrow changed) {
        return new End(attachment, changed, label, labelAt, arrowSize);
    }

    public End withArrowSize(double changed) {
        return new End(attachment, arrow, label, labelAt, changed);
    }

    /** With the kind and size of another end's arrowhead. */
    public End withHeadOf(End other) {
        return withArrow(other.arrow).withArrowSize(other.arrowSize);
    }

    public End withLabel(Label changed) {
        return new End(attachment, arrow, changed, labelAt, arrowSize);
    }

    public End withLabelAt(double changed) {
        return new End(attachment, arrow, label, changed, arrowSize);
    }
}
