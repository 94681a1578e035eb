package pantograph.model;

import java.util.List;
import java.util.OptionalDouble;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;

/** How a kind of node behaves in the editor. These are the usual answers; each kind overrides where it differs. */
public interface Traits {
    /** Whether a fill has anything to cover. */
    default boolean hasInside() {
        return true;
    }

    /** Whether it is shown as other nodes that are worked out from it. It then has no children of its own. */
    default boolean hasParts() {
        return false;
    }

    /** Whether its parts lie in rows, which connectors join from the left and right. */
    default boolean hasRows() {
        return false;
    }

    /** Whether it hides what is behind it even without a fill. */
    default boolean isPicture() {
        return false;
    }

    /** Whether it is only its label, and so takes the label's size and goes when that is emptied. */
    default boolean isFreeText() {
        return false;
    }

    /** Whether it is handled by its two ends rather than by a box. */
    default boolean isStraightLine() {
        return false;
    }

    default boolean isOpenPath() {
        return false;
    }

    /** Whether its points can be edited as they are, without converting it first. */
    default boolean isPath() {
        return false;
    }

    /** Whether a path could stand in for it and look the same. */
    default boolean canBecomePath() {
        return false;
    }

    /** Whether another shape can take its place with nothing lost but the outline. */
    default boolean canChangeKind() {
        return hasInside();
    }

    /** Whether the mouse takes it anywhere in its box, because its ink alone would be hard to hit. */
    default boolean isPickedByBox() {
        return false;
    }

    /** Whether a handle keeps its proportions unless Shift frees them. */
    default boolean keepsProportions(boolean atCorner) {
        return false;
    }

    /** Whether its label is a title or caption, which has the same room in a shape of any size. */
    default boolean hasFixedLabelRoom() {
        return false;
    }

    /** Whether the shape that follows it in a diagram is usually another like it. */
    default boolean followsItself() {
        return false;
    }

    /** Whether clicks pass through it to its children, and it stays when emptied. */
    default boolean isLayer() {
        return false;
    }

    /** Whether it is a frame, lane or pool, which adopts what is dropped in. */
    default boolean isContainer() {
        return false;
    }

    /** Whether it is a container that connectors may cross. */
    default boolean isLane() {
        return false;
    }

    /** Whether it is a lane that is meant to hold other lanes. */
    default boolean isPool() {
        return false;
    }

    /** What it and all under it are cut to, in local space; empty if they are not. */
    default Outline clip() {
        return Outline.EMPTY;
    }

    /** The only places, as shares of the box, that connectors are offered; empty if the whole outline will do. */
    default List<Point> pins() {
        return List.of();
    }

    /** Whether a new connector on it is a plain wire, without arrowhead or rounding. */
    default boolean isWired() {
        return false;
    }

    /** Empty if its corners cannot be rounded. */
    default OptionalDouble cornerRadius() {
        return OptionalDouble.empty();
    }

    /** The one further measure that users may set, such as the depth of a cap; empty if it has none. */
    default OptionalDouble detail() {
        return OptionalDouble.empty();
    }

    /** Whether that measure is a number of sides or points, and no length. */
    default boolean countsDetail() {
        return false;
    }

    /** Whether a new one has the size of a real thing, in centimetres. */
    default boolean isLifeSize() {
        return false;
    }

    /** A word for that measure. */
    default String detailTitle() {
        return "";
    }

    /** Whether it is a library shape that the catalogue calls so. */
    default boolean isCataloguedAs(String trait) {
        return false;
    }
}
