package pantograph.ui.look;

import javax.swing.Icon;
import pantograph.model.Node;

/** What a node is called, and its icon, in the outline and the inspector. */
public final class NodeNames {
    private static final int ICON_SIZE = 16;

    private NodeNames() {}

    public static String kind(Node node) {
        return node.content().title();
    }

    /** Its name, else its text, else its kind. */
    public static String title(Node node) {
        return node.title();
    }

    public static Icon icon(Node node) {
        return switch (node.content().kind()) {
            case GROUP -> Icons.of(node.isLayer() ? "layer" : "group", ICON_SIZE);
            case RECT, UNKNOWN -> Icons.of("tool.rectangle", ICON_SIZE);
            case ELLIPSE -> Icons.of("tool.ellipse", ICON_SIZE);
            case LINE -> Icons.of("tool.line", ICON_SIZE);
            case PATH -> Icons.of("path", ICON_SIZE);
            case TEXT -> Icons.of("tool.text", ICON_SIZE);
            case IMAGE -> Icons.of("image.insert", ICON_SIZE);
            case INSTANCE -> Icons.of("instance", ICON_SIZE);
            case TABLE -> Icons.of("table", ICON_SIZE);
            case SEQUENCE -> Icons.of("sequence", ICON_SIZE);
            case DIMENSION -> Icons.of("tool.dimension", ICON_SIZE);
            case ICON -> Icons.ofOutline(node.content().artwork().all(), ICON_SIZE);
            case SHAPE -> Icons.ofOutline(node.content().outline(), ICON_SIZE);
            case CONNECTOR -> Icons.of("tool.connector", ICON_SIZE);
        };
    }
}
