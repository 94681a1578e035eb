package pantograph.model;

import java.util.Locale;

/**
 * The kinds of node. Whatever must know each kind, such as its form in a file or its rows in the inspector, switches
 * over these without a default, so that the build fails until a new kind is provided for.
 */
public enum Kind {
    GROUP("Group"),
    RECT("Rectangle"),
    ELLIPSE("Ellipse"),
    LINE("Line"),
    PATH("Path"),
    TEXT("Text"),
    IMAGE("Image"),
    SHAPE("Shape"),
    CONNECTOR("Connector"),
    ICON("Icon"),
    INSTANCE("Instance"),
    TABLE("Table"),
    SEQUENCE("Sequence diagram"),
    DIMENSION("Dimension"),
    /** Any type that only a later release knows. */
    UNKNOWN("Unknown shape");

    private final String title;
    private final String type;

    Kind(String title) {
        this.title = title;
        this.type = name().toLowerCase(Locale.ROOT);
    }

    /** The kind that has this name in files, in lower case. */
    public static Kind named(String type) {
        for (Kind kind : values()) {
            if (kind.type.equals(type)) {
                return kind;
            }
        }
        return UNKNOWN;
    }

    String title() {
        return title;
    }

    String type() {
        return type;
    }
}
