package pantograph.tool;

/** The drawing aids that are switched on. All windows share them. */
public record Aids(
        Setting<Boolean> showGrid,
        Setting<Boolean> snapToGrid,
        Setting<Boolean> snapToShapes,
        Setting<Boolean> groupAxes,
        Setting<Boolean> showTransforms) {
    public Aids(Setting<Boolean> showGrid, Setting<Boolean> snapToGrid, Setting<Boolean> snapToShapes) {
        this(showGrid, snapToGrid, snapToShapes, new Setting<>(false), new Setting<>(false));
    }

    public static Aids all(boolean on) {
        return new Aids(
                new Setting<>(on), new Setting<>(on), new Setting<>(on), new Setting<>(on), new Setting<>(false));
    }
}
