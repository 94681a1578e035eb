package pantograph.tool.link;

import java.util.Set;
import pantograph.edit.Outcome;
import pantograph.geometry.Affine;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.scene.Scene;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.Snapper;

/** A drag that changes the one selected connector. */
abstract class ConnectorDrag extends Drag {
    final Scene scene;
    final String id;
    final Connector connector;
    final Affine localToPage;
    final Affine pageToLocal;
    final Snapper snapper;

    ConnectorDrag(Workbench bench) {
        super(bench);
        scene = bench.editor().scene();
        id = start.selection().only().orElseThrow();
        connector = start.page().node(id).connector();
        localToPage = start.page().localToPage(id);
        pageToLocal = localToPage.inverse().orElseThrow();
        snapper = new Snapper(bench, Set.of(id));
    }

    abstract Connector changed(Pointer pointer);

    /** As it was at the press, in local space. */
    Polyline course() {
        return Polyline.along(scene.node(id).outline());
    }

    @Override
    protected Outcome step(Pointer pointer) {
        return new Outcome(start.page().update(id, node -> node.withContent(changed(pointer))), start.selection());
    }

    @Override
    public void show(Overlay overlay) {
        snapper.show(overlay);
        overlay.look(PointerLook.Kind.MOVE);
        overlay.hint("Ctrl suspends snapping, Esc cancels.");
    }
}
