package pantograph.tool.select;

import java.util.Optional;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Vec;
import pantograph.model.Annotations;
import pantograph.model.Document;
import pantograph.scene.Picker;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.input.Pointer;

/** Follows the link of a node. That only ever happens on a click or a command, and only to a page or a web address. */
public final class NodeLinks {
    /** From the top right corner of the selection, on screen. */
    private static final Vec BADGE = new Vec(20, -20);

    private static final double GRAB = 10;

    private NodeLinks() {}

    /** Those of the selected node, or of its chosen part. */
    public static Annotations ofSelection(Editor editor) {
        return editor.selection()
                .only()
                .map(id -> editor.scene()
                        .part(id, editor.selection().part())
                        .node()
                        .node()
                        .marks()
                        .annotations())
                .orElse(Annotations.NONE);
    }

    /** Of the innermost shape at a point on screen that has any. */
    public static Annotations at(Scene scene, Affine pageToScreen, Point screenPoint) {
        return Picker.targetAt(scene, pageToScreen, screenPoint, 0)
                .or(() -> Picker.at(scene, pageToScreen, screenPoint))
                .or(() -> pageToScreen.inverse().flatMap(toPage -> Picker.paintedAt(scene, toPage.map(screenPoint))))
                .stream()
                .flatMap(hit -> Stream.concat(
                        hit.chain().stream(),
                        Stream.of(scene.part(hit.leaf().id(), hit.part()).node().node())))
                .map(node -> node.marks().annotations())
                .filter(notes -> !notes.isEmpty())
                .reduce((outer, inner) -> inner)
                .orElse(Annotations.NONE);
    }

    /** For people: the address, or the name of the page. */
    public static String describe(Annotations notes, Document document) {
        return notes.page()
                .filter(id -> document.indexOf(id) >= 0)
                .map(id -> "the page “" + document.page(id).setup().name() + "”")
                .orElse(notes.link());
    }

    public static void follow(Workbench bench, Annotations notes) {
        Optional<String> page = notes.page();
        if (page.isPresent() && bench.editor().document().indexOf(page.get()) < 0) {
            throw new RefusedException("The page that this links to is no longer in the drawing.");
        }
        if (page.isEmpty() && notes.address().isEmpty()) {
            throw new RefusedException("Only links that start with http, https or mailto are opened.");
        }
        page.ifPresentOrElse(
                bench.editor()::showPage, () -> bench.followedAddress().set(notes.address()));
    }

    static Optional<Point> badge(Workbench bench) {
        return bench.editor()
                .frame()
                .filter(any -> !ofSelection(bench.editor()).link().isEmpty())
                .map(frame -> frame.outline()
                        .bounds(bench.viewport().camera().pageToScreen())
                        .at(1, 0)
                        .plus(BADGE));
    }

    static boolean isOnBadge(Workbench bench, Pointer pointer) {
        return badge(bench)
                .filter(centre -> centre.distanceTo(pointer.screen()) <= GRAB)
                .isPresent();
    }
}
