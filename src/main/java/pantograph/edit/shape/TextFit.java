package pantograph.edit.shape;

import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.text.PlacedLabel;

/** Makes shapes whose label asks for it large enough for their text. */
public final class TextFit {
    private TextFit() {}

    /** Giving free text a width is how people ask for it to wrap. */
    public static Node afterResize(Node before, Node after) {
        boolean widthChanged =
                Math.abs(after.content().box().width() - before.content().box().width()) > 1e-6;
        return fitted(
                after.content() instanceof Content.Text && widthChanged
                        ? after.withLabel(after.label().withWrap(true))
                        : after);
    }

    /** Free text takes exactly the room that it needs; other shapes only ever grow. Children stay where they are. */
    public static Node fitted(Node node) {
        Label label = node.label();
        Content content = node.content();
        boolean free = content instanceof Content.Text;
        Box box = content.box();
        if (!label.grow() || !content.hasInside() || (label.isEmpty() && !free) || box.width() * box.height() == 0) {
            return node;
        }
        Box area = content.labelArea();
        Box needed = PlacedLabel.of(label, area, false).block().box().grown(PlacedLabel.PADDING);
        double width = side(box.width(), area.width(), needed.width(), free && !label.wrap());
        if (width > box.width() && label.wrap()) {
            Box widened = Box.sized(0, 0, area.width() * width / box.width(), area.height());
            needed = PlacedLabel.of(label, widened, false).block().box().grown(PlacedLabel.PADDING);
        }
        double height = side(box.height(), area.height(), needed.height(), free);
        Point fixed = box.at(label.align().share(), free ? label.verticalAlign().share() : 0);
        Node resized = Placement.ofShape(node.withChildren(KeyedList.empty())).withSize(width, height, fixed);
        return Reparenting.keepingChildren(node, resized);
    }

    private static double side(double outer, double inner, double needed, boolean mayShrink) {
        return (needed <= inner + 0.01 && !mayShrink) || inner <= 0 ? outer : Math.ceil(needed * outer / inner - 1e-6);
    }
}
