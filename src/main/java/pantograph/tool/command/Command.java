package pantograph.tool.command;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pantograph.tool.Setting;

/**
 * Something the user can ask for by menu, toolbar, key or palette.
 *
 * @param keys in the form {@code ctrl shift G}, the usual one first; {@code ctrl} is Cmd on macOS
 * @param checked for a switch, whether it is on
 * @param duringGesture whether it can run without first ending a drag or typing
 */
public record Command(
        String id,
        Supplier<String> title,
        List<String> keys,
        BooleanSupplier enabled,
        @Nullable BooleanSupplier checked,
        boolean duringGesture,
        Runnable action) {

    public static Command of(String id, String title, Runnable action) {
        return new Command(id, () -> title, List.of(), () -> true, null, false, action);
    }

    public static Command toggle(String id, String title, Setting<Boolean> setting) {
        return of(id, title, () -> setting.set(!setting.get()))
                .checkedWhen(setting::get)
                .keepingGesture();
    }

    public Command titled(Supplier<String> changing) {
        return new Command(id, changing, keys, enabled, checked, duringGesture, action);
    }

    public Command on(String... strokes) {
        return new Command(id, title, List.of(strokes), enabled, checked, duringGesture, action);
    }

    public Command when(BooleanSupplier condition) {
        return new Command(id, title, keys, condition, checked, duringGesture, action);
    }

    public Command checkedWhen(BooleanSupplier condition) {
        return new Command(id, title, keys, enabled, condition, duringGesture, action);
    }

    public Command keepingGesture() {
        return new Command(id, title, keys, enabled, checked, true, action);
    }

    public boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    public boolean isChecked() {
        return checked != null && checked.getAsBoolean();
    }
}
