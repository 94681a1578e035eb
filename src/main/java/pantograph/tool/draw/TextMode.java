package pantograph.tool.draw;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.TextFit;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.scene.Picker;
import pantograph.text.PlacedLabel;
import pantograph.tool.Tool;
import pantograph.tool.Viewport;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Key;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.typing.Typing;

/** The Text tool: a click starts a text that grows as it is typed, a drag one that wraps at that width. */
public record TextMode(Workbench bench) implements Mode {
    private static final double NARROWEST_IN_PIXELS = 16;

    /** With the caret at a page point. */
    public static Gesture newText(Workbench bench, Point pagePoint) {
        return newText(bench, pagePoint, 0);
    }

    private static Gesture newText(Workbench bench, Point pagePoint, double pageWidth) {
        Sheet sheet = Sheet.inPlane(bench);
        Node text = textAt(
                sheet, sheet.fromPage(pagePoint.roundedTo(bench.viewport().precision())), pageWidth / sheet.unit());
        bench.tool().set(Tool.SELECT);
        return new Typing(bench, sheet.with(text));
    }

    /** An empty text whose first line starts at a sheet point. It wraps if it is given a width. */
    public static Node textAt(Sheet sheet, Point start, double width) {
        Node text = sheet.node(new Content.Text(Math.max(1, Math.ceil(width)), 1), start);
        Node fitted = TextFit.fitted(text.withLabel(text.label().withWrap(width > 0)));
        return fitted.withTransform(fitted.transform()
                .movedBy(new Vec(
                        -PlacedLabel.PADDING, -Math.rint(fitted.content().box().height() / 2))));
    }

    @Override
    public Gesture press(Pointer press) {
        return new Gesture() {
            private Pointer last = press;

            @Override
            public Gesture move(Pointer pointer) {
                last = pointer;
                return this;
            }

            @Override
            public Gesture release(Pointer pointer) {
                return start(press, box());
            }

            private Box box() {
                return Box.spanning(bench.viewport().toScreen(press.page()), last.screen());
            }

            @Override
            public void show(Overlay overlay) {
                overlay.traceOnScreen(Outline.rectangle(box(), 0), Overlay.Role.FRAME);
                overlay.look(PointerLook.Kind.TEXT);
            }
        };
    }

    private Gesture start(Pointer press, Box dragged) {
        Viewport viewport = bench.viewport();
        if (dragged.width() >= NARROWEST_IN_PIXELS) {
            return newText(
                    bench,
                    viewport.toPage(dragged.at(0, 0).plus(0, Math.min(14, dragged.height()))),
                    dragged.width() * viewport.pixel());
        }
        Optional<Node> existing = bench.pickAt(press.screen())
                .map(Picker.Hit::leaf)
                .filter(node -> node.content().isFreeText());
        if (existing.isEmpty()) {
            return newText(bench, press.page());
        }
        bench.editor().select(List.of(existing.get().id()));
        bench.tool().set(Tool.SELECT);
        return new Typing(bench, bench.editor().current());
    }

    @Override
    public boolean takes(Key key) {
        return key == Key.ENTER;
    }

    @Override
    public Gesture key(Key key, Modifiers held) {
        return newText(bench, Sheet.inPlane(bench).freeSpot());
    }

    @Override
    public void show(Overlay overlay, @Nullable Pointer hover) {
        overlay.look(PointerLook.Kind.TEXT);
        overlay.hint("Click or press Enter to write. Drag to set a width that the text wraps at.");
    }
}
