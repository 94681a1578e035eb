package pantograph.tool.link;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.tool.Workbench;
import pantograph.tool.input.Armed;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.Snapper;

/** The Connector tool at rest. */
public record ConnectorMode(Workbench bench) implements Mode {
    private Landing landing(Pointer pointer) {
        return Landing.at(bench, bench.editor().scene(), pointer, new Snapper(bench, Set.of()));
    }

    @Override
    public Gesture press(Pointer pointer) {
        return new Armed(pointer, new Connecting(bench, landing(pointer)), overlay -> show(overlay, pointer));
    }

    @Override
    public void show(Overlay overlay, @Nullable Pointer hover) {
        if (hover != null) {
            landing(hover).show(overlay, bench.editor().scene());
        }
        overlay.look(PointerLook.Kind.CROSSHAIR);
        overlay.hint("Drag from one shape to another. Start on a dot to fix the end there.");
    }
}
