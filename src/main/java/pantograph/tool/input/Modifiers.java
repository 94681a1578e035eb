package pantograph.tool.input;

/** The keys held down. {@code ctrl} is Cmd on macOS. */
public record Modifiers(boolean shift, boolean ctrl, boolean alt) {
    public static final Modifiers NONE = new Modifiers(false, false, false);
}
