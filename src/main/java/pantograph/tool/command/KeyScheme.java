package pantograph.tool.command;

import java.util.Map;

/** A set of keys to start from. */
public enum KeyScheme {
    /** Each command has the keys that it was made with. */
    PANTOGRAPH("Pantograph", "Single letters choose tools. Enter starts a label."),

    DRAWIO("Like draw.io", "Typing on a selected shape starts its label.");

    /** Its own keys where draw.io has the command; and, as letters are for typing, Alt for the commands on a selection. */
    private static final Map<String, String> OF_DRAWIO = Map.ofEntries(
            Map.entry("order.front", "ctrl shift F"),
            Map.entry("order.back", "ctrl shift B"),
            Map.entry("ungroup", "ctrl shift U"),
            Map.entry("lock", "ctrl L"),
            Map.entry("grid.show", "ctrl shift G"),
            Map.entry("zoom.all", "ctrl shift H"),
            Map.entry("panel.right", "ctrl shift P"),
            Map.entry("style.reset", "ctrl shift R"),
            Map.entry("zoom.selection", "ctrl shift 2"),
            Map.entry("flip.horizontal", "alt shift H"),
            Map.entry("flip.vertical", "alt shift V"),
            Map.entry("rotate.left", "alt shift R"),
            Map.entry("rotate.right.little", "alt shift PERIOD"),
            Map.entry("rotate.left.little", "alt shift COMMA"),
            Map.entry("shape.change", "alt shift C"),
            Map.entry("tool.points", "alt shift N"),
            Map.entry("tool.scale", "alt shift K"));

    private final String title;
    private final String summary;

    KeyScheme(String title, String summary) {
        this.title = title;
        this.summary = summary;
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }

    /** Whether a character that is typed on a selected shape starts its label, and so is no shortcut. */
    public boolean typesIntoShapes() {
        return this == DRAWIO;
    }

    /** The key that it puts first, by the command's id. */
    Map<String, String> keys() {
        return this == DRAWIO ? OF_DRAWIO : Map.of();
    }
}
