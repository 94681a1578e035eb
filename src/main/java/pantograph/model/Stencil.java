package pantograph.model;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Point;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;

/** A kind of shape from the catalogue. It is drawn afresh for each size, so its corners and caps keep their form. */
public interface Stencil {
    /** The name in files. */
    String id();

    String title();

    Artwork draw(double width, double height);

    LabelFrame labelFrame(double width, double height);

    Label defaultLabel();

    /** The only places, as shares of the box, that connectors are offered; empty if the whole outline will do. */
    List<Point> pins();

    /** Whether its handles keep its proportions unless Shift frees them. */
    boolean keepsProportions();

    /** Whether it adopts what is dropped into it. */
    boolean isContainer();

    /** Whether it is a container that connectors may cross. */
    boolean isLane();

    /** Whether a new connector on it is a plain wire, without arrowhead or rounding. */
    boolean isWired();

    /** Whether what follows it in a diagram is usually a plain step, not another of its kind. */
    default boolean leadsToStep() {
        return false;
    }

    /** The one measure that users may set, such as the height of a title or the depth of a cap; empty if none. */
    OptionalDouble detail(double width, double height);

    /** A word for that measure, such as "Lid" or "Slant". */
    default String detailTitle() {
        return "Detail";
    }

    /** Whether the detail is a number of sides or points, and no length. */
    default boolean countsDetail() {
        return false;
    }

    /** Whether its usual size is that of a real thing, in centimetres. */
    default boolean isLifeSize() {
        return false;
    }

    /** Whether release 0.1 would draw something else for it. */
    default boolean needsVersion2() {
        return false;
    }

    /** The detail that was set; null if it is left to the shape. */
    @Nullable
    Double chosenDetail();

    /** A shape without such a measure only remembers it. */
    Stencil withDetail(double length);

    /** Whether its entry in the catalogue has this word, such as "wall". */
    default boolean is(String trait) {
        return false;
    }
}
