package pantograph.tool;

/** The drawing aids that are switched on. All windows share them. */
public record Aids(Setting<Boolean> showGrid, Setting<Boolean> snapToGrid, Setting<Boolean> snapToShapes) {
    public static Aids all(boolean on) {
        return new Aids(new Setting<>(on), new Setting<>(on), new Setting<>(on));
    }
}
