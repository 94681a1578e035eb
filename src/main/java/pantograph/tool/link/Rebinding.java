package pantograph.tool.link;

import org.jspecify.annotations.Nullable;
import pantograph.model.Connector;
import pantograph.tool.Workbench;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;

/** Dragging an end of a connector to another shape or port, or off into the open. */
final class Rebinding extends ConnectorDrag {
    private final boolean atStart;
    private @Nullable Landing landing;

    Rebinding(Workbench bench, boolean atStart) {
        super(bench);
        this.atStart = atStart;
    }

    @Override
    Connector changed(Pointer pointer) {
        landing = Landing.at(bench, scene, pointer, snapper);
        return connector.attached(atStart, landing.attachment(pageToLocal));
    }

    @Override
    protected String name() {
        return "Reconnect";
    }

    @Override
    public void show(Overlay overlay) {
        snapper.show(overlay);
        if (landing != null) {
            landing.show(overlay, scene);
        }
        overlay.look(PointerLook.Kind.CROSSHAIR);
        overlay.hint(Connecting.HINT);
    }
}
