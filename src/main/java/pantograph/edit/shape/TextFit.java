package pantograph.edit.shape;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Stretching;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.LabelPlace;
import pantograph.text.PlacedLabel;

/** Makes shapes whose label asks for it large enough for their text. */
public final class TextFit {
    private static final int ROUNDS = 4;

    private TextFit() {}

    /** What follows when one shape alone is resized. Giving free text a width is how people ask for it to wrap. */
    public static Node afterResize(Node before, Node resized) {
        Node after = Stretching.isRigid(resized) ? resized : Reparenting.keepingPivot(before, resized);
        if (after.isContainer()) {
            // A frame is resized to make room, so what is in it stays put.
            return Reparenting.keepingChildren(before, after);
        }
        boolean widthChanged =
                Math.abs(after.content().box().width() - before.content().box().width()) > 1e-6;
        Node wrapped = after.content().isFreeText() && widthChanged
                ? after.withLabel(after.label().withWrap(true))
                : after;
        return wrapped.label().isEmpty() || wrapped.content().box().isEmpty()
                ? fitted(wrapped)
                : fitted(wrapped, stillPoint(before, after));
    }

    /** The corner, middle of a side or centre that the resize moved least, as shares of the box. */
    private static Point stillPoint(Node before, Node after) {
        ToDoubleFunction<Point> moved = shares -> before.transform()
                .matrix()
                .map(before.content().box().at(shares.x(), shares.y()))
                .distanceTo(after.transform().matrix().map(after.content().box().at(shares.x(), shares.y())));
        return IntStream.range(0, 9)
                .mapToObj(i -> new Point(i % 3 / 2.0, Math.floorDiv(i, 3) / 2.0))
                .min(Comparator.comparingDouble(shares -> Numbers.roundTo(moved.applyAsDouble(shares), 1e-6)))
                .orElseThrow();
    }

    /** Free text takes exactly the room that it needs; other shapes only ever grow. Children stay where they are. */
    public static Node fitted(Node node) {
        Label label = node.label();
        return fitted(
                node,
                new Point(
                        label.align().share(),
                        node.content().isFreeText() ? label.verticalAlign().share() : 0));
    }

    private static Node fitted(Node node, Point fixedShares) {
        Label label = node.label();
        Content content = node.content();
        boolean free = content.isFreeText();
        Box box = content.box();

        boolean fixedRoom = label.place().position().isOutside()
                || (label.place().position() == LabelPlace.Position.USUAL && content.hasFixedLabelRoom());
        if (!label.grow()
                || fixedRoom
                || !content.hasInside()
                || (label.isEmpty() && !free)
                || box.width() * box.height() == 0) {
            return node;
        }
        // Margins inside a shape may depend on its size, so it takes a few rounds to settle.
        Content grown = content;
        for (int round = 0; round < ROUNDS; round++) {
            LabelFrame frame = node.withContent(grown).labelFrame();
            Box area = frame.area();
            Vec needed = PlacedLabel.of(label, frame).neededSize();
            if (frame.kind() == LabelFrame.Kind.SIDEWAYS) {
                needed = Affine.SWAP_AXES.map(needed);
            }
            double width = side(grown.box().width(), area.width(), needed.x(), free && !label.wrap());
            double height = width > grown.box().width() && label.wrap()
                    ? grown.box().height()
                    : side(grown.box().height(), area.height(), needed.y(), free);
            if (width == grown.box().width() && height == grown.box().height()) {
                break;
            }
            Content larger = grown.stretched(
                    width / grown.box().width(), height / grown.box().height());
            if (!free && node.withContent(larger).labelFrame().area().equals(area)) {
                break;
            }
            grown = larger;
        }
        if (grown.equals(content)) {
            return node;
        }
        double width = grown.box().width();
        double height = grown.box().height();
        Point fixed = box.at(fixedShares.x(), fixedShares.y());
        Node resized = Placement.ofShape(node.withChildren(KeyedList.empty())).withSize(width, height, fixed);
        return Reparenting.keepingChildren(node, resized);
    }

    private static double side(double outer, double inner, double needed, boolean mayShrink) {
        return (needed <= inner + 0.01 && !mayShrink) || inner <= 0 ? outer : Math.ceil(needed * outer / inner - 1e-6);
    }
}
