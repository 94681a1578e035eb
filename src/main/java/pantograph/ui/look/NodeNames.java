package pantograph.ui.look;

import java.util.Locale;
import javax.swing.Icon;
import pantograph.model.Node;
import pantograph.model.Symbol;

/** What a node is called, and its icon, in the outline and the inspector. */
public final class NodeNames {
    private NodeNames() {}

    public static String kind(Node node) {
        if (node.content() instanceof Symbol symbol) {
            return symbol.stencil().title();
        }
        return switch (node.content().type()) {
            case "group" -> node.isLayer() ? "Layer" : "Group";
            case "rect" -> "Rectangle";
            default ->
                node.content().type().substring(0, 1).toUpperCase(Locale.ROOT)
                        + node.content().type().substring(1);
        };
    }

    /** Its name, else its text, else its kind. */
    public static String title(Node node) {
        String given = node.marks().name().isBlank()
                ? node.label().text().plain().split("\n--", 2)[0]
                : node.marks().name();
        return given.isBlank() ? kind(node) : given.strip();
    }

    public static Icon icon(Node node) {
        if (node.content() instanceof Symbol symbol) {
            return Icons.ofOutline(symbol.outline(), 16);
        }
        return Icons.of(
                switch (node.content().type()) {
                    case "group" -> node.isLayer() ? "layer" : "group";
                    case "rect" -> "tool.rectangle";
                    case "image" -> "image.insert";
                    case "path" -> "path";
                    default -> "tool." + node.content().type();
                },
                16);
    }
}
