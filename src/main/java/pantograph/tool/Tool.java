package pantograph.tool;

import java.util.Locale;

/** What the pointer does on the canvas. */
public enum Tool {
    SELECT("Select", "V"),
    SCALE("Scale", "K"),
    POINTS("Edit Points", "N"),
    HAND("Hand", "H"),
    RECTANGLE("Rectangle", "R"),
    ELLIPSE("Ellipse", "O"),
    DIAMOND("Diamond", "D"),
    POLYGON("Polygon", "G"),
    LINE("Line", "L"),
    CONNECTOR("Connector", "A"),
    PEN("Pen", "P"),
    PENCIL("Pencil", "shift P"),
    TEXT("Text", "T"),
    DIMENSION("Dimension", "M"),
    ANGLE("Angle Dimension", "shift M"),
    POSE("Pose", "J"),
    GRADIENT("Edit Gradient", "shift G");

    private final String title;
    private final String key;

    Tool(String title, String key) {
        this.title = title;
        this.key = key;
    }

    public String title() {
        return title;
    }

    public String key() {
        return key;
    }

    public String commandId() {
        return "tool." + name().toLowerCase(Locale.ROOT);
    }
}
