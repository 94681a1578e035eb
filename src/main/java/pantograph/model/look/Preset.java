package pantograph.model.look;

import java.util.List;
import java.util.Locale;

/** The named styles that every theme has. */
public enum Preset {
    PLAIN,
    BLUE,
    GREEN,
    YELLOW,
    ORANGE,
    RED,
    PURPLE,
    GREY,
    FRAME,
    LINE,
    TEXT,
    QUIET;

    /** Those that are offered for filled shapes. */
    public static final List<Preset> FILLS = List.of(PLAIN, BLUE, GREEN, YELLOW, ORANGE, RED, PURPLE, GREY);

    private final String id = name().toLowerCase(Locale.ROOT);

    public String id() {
        return id;
    }

    public String title() {
        return name().charAt(0) + id.substring(1);
    }
}
