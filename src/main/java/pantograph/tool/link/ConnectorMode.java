package pantograph.tool.link;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.model.Kind;
import pantograph.scene.Picker;
import pantograph.tool.Workbench;
import pantograph.tool.input.Armed;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.part.PartEditor;
import pantograph.tool.snap.Snapper;

/** The Connector tool at rest. */
public record ConnectorMode(Workbench bench) implements Mode {
    private Landing landing(Pointer pointer) {
        return Landing.at(bench, bench.editor().scene(), pointer, new Snapper(bench, Set.of()));
    }

    /** On a lifeline it draws a message. */
    @Override
    public Gesture press(Pointer pointer) {
        Optional<Gesture> message = bench.pickAt(pointer.screen())
                .map(Picker.Hit::leaf)
                .filter(node -> node.content().kind() == Kind.SEQUENCE)
                .flatMap(node -> {
                    bench.editor().select(List.of(node.id()));
                    return PartEditor.of(bench).flatMap(parts -> parts.drag("", pointer));
                });
        return new Armed(
                pointer,
                message.orElseGet(() -> new Connecting(bench, landing(pointer))),
                overlay -> show(overlay, pointer));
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
