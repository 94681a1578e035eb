package pantograph.format.graph;

import java.util.List;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Kind;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.RichText;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;
import pantograph.text.PlacedLabel;
import pantograph.text.TextBlock;

/** Makes the shapes of a graph, each as large as its text needs. */
public final class Boxes {
    private static final int MOST_ROUNDS = 200;

    private Boxes() {}

    /** {@code kind} is "rect", "rounded", "ellipse" or an id from the catalogue. */
    public static Content.Sized content(String kind, Vec size) {
        return switch (kind) {
            case "rect", "rounded" -> new Content.Rect(size.x(), size.y(), kind.equals("rect") ? 0 : 8);
            case "ellipse" -> new Content.Ellipse(size.x(), size.y());
            default -> new Symbol(Catalogue.get(kind), size.x(), size.y());
        };
    }

    /** The name that {@link #content} takes for it; the type, for what that cannot make. */
    public static String kindOf(Content content) {
        if (content instanceof Symbol symbol) {
            return symbol.stencil().id();
        }
        return content.kind() == Kind.RECT && content.cornerRadius().orElse(0) > 0 ? "rounded" : content.type();
    }

    /** {@code widest} is where its lines break; it may be infinite. */
    public static Vec sizeOf(RichText text, double widest) {
        Box box = TextBlock.of(text, Label.Align.LEFT, widest).box();
        return new Vec(Math.ceil(box.width()), Math.ceil(box.height()));
    }

    /** The shape, grown from its given size until text of size {@code needed} lies inside its outline. */
    public static Content.Sized around(Content.Sized least, Vec needed, boolean square) {
        Content.Sized shape = least;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Box area = shape.labelFrame().area();
            Box text = Box.sized(0, 0, needed.x(), needed.y());
            Outline body = shape.artwork().body();
            boolean inside = shape instanceof Content.Rect
                    || text.moved(area.centre().minus(text.centre())).grown(-PlacedLabel.PADDING).corners().stream()
                            .allMatch(body::contains);
            double wider = Math.max(0, needed.x() - area.width());
            double taller = Math.max(0, needed.y() - area.height());
            if (shape.labelFrame().kind() == LabelFrame.Kind.CAPTION || (inside && wider + taller == 0)) {
                break;
            }
            double growth = wider + taller == 0 ? 1.03 : 1;
            double width = Math.ceil(shape.width() * growth + wider);
            double height = Math.ceil(shape.height() * growth * growth + taller);
            shape = square
                    ? shape.withSize(Math.max(width, height), Math.max(width, height))
                    : shape.withSize(width, height);
        }
        return shape;
    }

    /** A frame, whose size the layout will set. */
    public static Node cluster(String id, RichText title, Style style, List<Node> members) {
        Node frame = Node.of(id, content("frame", new Vec(100, 60)));
        return frame.withStyle(style)
                .withLabel(frame.label().withText(title).withVerticalAlign(Label.VerticalAlign.TOP))
                .withChildren(KeyedList.of(members));
    }
}
