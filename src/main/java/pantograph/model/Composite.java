package pantograph.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.style.Style;

/**
 * Content that holds its parts itself, and works out where they go: a table or a sequence diagram. A part is stored as
 * a node of which only the id, the look and the text count.
 */
public non-sealed interface Composite extends Content {
    @Override
    default Optional<Composite> composite() {
        return Optional.of(this);
    }

    @Override
    default boolean hasParts() {
        return true;
    }

    @Override
    default boolean hasInside() {
        return false;
    }

    @Override
    default Style defaultStyle() {
        return Style.BARE;
    }

    @Override
    default Outline outline() {
        return Outline.rectangle(box(), 0);
    }

    @Override
    default Content withPart(String path, UnaryOperator<Node> change, Resources resources) {
        return mapParts(part -> part.id().equals(path) ? change.apply(part) : part);
    }

    /** With a change applied to each stored part. */
    Composite mapParts(UnaryOperator<Node> change);

    /** The shown part that the pointer means at a local point, where {@code hit} is the one on top. */
    default String partAt(Point localPoint, String hit) {
        return hit;
    }

    /** The stored part that a click on a shown one means; empty for the whole. */
    String ownerOf(String path);

    /** The part that a connector is bound to when it is dropped on a shown one; empty for the whole. */
    String jointAt(String path);

    /** The parts that can be written on, in reading order. */
    List<String> labelledParts();

    /** The parts from one to another, both included. */
    List<String> partsBetween(String first, String last);

    /** The parts that take a preset which is given to the whole. */
    List<String> accents();

    /** As a newer version of its text has it, keeping what was set here by hand. {@code base} is from the older text. */
    Composite following(Composite base, Composite newer);
}
