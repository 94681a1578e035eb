package pantograph.tool.input;

/** The mouse cursor to show. The angle, on screen, is that of a two-headed arrow. */
public record PointerLook(Kind kind, double angle) {
    public enum Kind {
        ARROW,
        MOVE,
        CROSSHAIR,
        TEXT,
        HAND,
        ROTATE,
        RESIZE,
        SKEW
    }

    public static PointerLook of(Kind kind) {
        return new PointerLook(kind, 0);
    }
}
