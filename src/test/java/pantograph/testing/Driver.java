package pantograph.testing;

import java.awt.datatransfer.Clipboard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.render.Camera;
import pantograph.scene.Frame;
import pantograph.tool.Aids;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.command.Commands;
import pantograph.tool.control.Controller;
import pantograph.tool.input.Key;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.select.Handle;
import pantograph.tool.select.Handles;

/** Works the real tools and commands without a window, in a view of 800 by 600 that starts at the page's origin. */
public final class Driver {
    public final Workbench bench;
    public final Editor editor;
    public final Controller controller;
    public final Commands commands;
    public final Clipboard clipboard;
    public final List<String> notices = new ArrayList<>();

    private Modifiers held = Modifiers.NONE;
    private Point pointer = Point.ORIGIN;

    public Driver(Document document, Clipboard clipboard) {
        this(document, clipboard, 7);
    }

    /** Drivers with different seeds give their new shapes different ids. */
    public Driver(Document document, Clipboard clipboard, long seed) {
        this.bench = Workbench.of(document, Aids.all(false), new Random(seed));
        this.editor = bench.editor();
        this.controller = new Controller(bench);
        this.clipboard = clipboard;
        this.commands = new Commands(controller, clipboard);
        controller.bench().notices().onNotice(notices::add);
    }

    /** With snapping off. */
    public static Driver with(Node... nodes) {
        return new Driver(Drawings.document(nodes), new Clipboard("test"));
    }

    /** Holds exactly the modifiers named in the text. */
    public Driver hold(String keys) {
        held = modifiers(keys);
        controller.hold(held);
        return this;
    }

    private static Modifiers modifiers(String keys) {
        return new Modifiers(keys.contains("shift"), keys.contains("ctrl"), keys.contains("alt"));
    }

    public Driver press(double x, double y) {
        return press(new Point(x, y));
    }

    public Driver press(Point screenPoint) {
        moveTo(screenPoint);
        controller.press(pointer, held, 1);
        return this;
    }

    public Driver moveTo(Point screenPoint) {
        pointer = screenPoint;
        controller.move(pointer, held);
        return this;
    }

    public Driver dragTo(double x, double y) {
        return dragTo(new Point(x, y));
    }

    public Driver dragTo(Point screenPoint) {
        return moveTo(pointer.towards(screenPoint, 0.5)).moveTo(screenPoint);
    }

    public Driver dragBy(Vec step) {
        return dragTo(pointer.plus(step));
    }

    public Driver release() {
        controller.release(pointer);
        return this;
    }

    public Driver click(double x, double y) {
        return click(new Point(x, y));
    }

    public Driver click(Point screenPoint) {
        return press(screenPoint).release();
    }

    public Driver doubleClick(double x, double y) {
        return doubleClick(new Point(x, y));
    }

    public Driver doubleClick(Point screenPoint) {
        click(screenPoint);
        controller.press(pointer, held, 2);
        return release();
    }

    /** Keys such as "ctrl G" or "ESCAPE": the tools get the first chance, then the shortcuts. */
    public Driver key(String... strokes) {
        for (String stroke : strokes) {
            String name = stroke.substring(stroke.lastIndexOf(' ') + 1).replace("_", "");
            Optional<Key> key = Arrays.stream(Key.values())
                    .filter(known -> known.name().equals(name))
                    .findFirst();
            if (key.isEmpty() || !controller.key(key.get(), modifiers(stroke))) {
                run(commands.on(stroke).orElseThrow().id());
            }
        }
        return this;
    }

    public Driver type(String text) {
        text.codePoints().forEach(character -> controller.typing().orElseThrow().type(Character.toString(character)));
        return this;
    }

    public Driver run(String commandId) {
        commands.run(commandId);
        return this;
    }

    public Driver select(String... ids) {
        editor.select(List.of(ids));
        return this;
    }

    public Driver view(UnaryOperator<Camera> change) {
        bench.viewport().set(change.apply(bench.viewport().camera()));
        return this;
    }

    /** The resize handle or line end at these shares of the frame. */
    public Point handle(double across, double down) {
        return handles()
                .filter(handle -> handle.across() == across && handle.down() == down)
                .findFirst()
                .orElseThrow()
                .screen();
    }

    public Point handle(Handle.Kind kind) {
        return handles()
                .filter(handle -> handle.kind() == kind)
                .findFirst()
                .orElseThrow()
                .screen();
    }

    private Stream<Handle> handles() {
        return Handles.of(bench).orElseThrow().all().stream();
    }

    /** Drags the rotate handle around the pivot, clockwise on screen. */
    public Driver turnByHandle(double degrees) {
        Point knob = handle(Handle.Kind.ROTATE);
        return press(knob)
                .dragTo(Affine.rotate(degrees).about(onScreen(frame().pivot())).map(knob))
                .release();
    }

    public Frame frame() {
        return editor.frame().orElseThrow();
    }

    public Page page() {
        return editor.page();
    }

    public Node node(String id) {
        return page().node(id);
    }

    public Set<String> selected() {
        return editor.selection().ids();
    }

    /** The one selected node. */
    public Node current() {
        return node(editor.selection().only().orElseThrow());
    }

    public Box bounds(String id) {
        return editor.scene().pageBounds(id);
    }

    public Point onScreen(Point pagePoint) {
        return bench.viewport().toScreen(pagePoint);
    }

    /** Where a point of a node's local space is on screen. */
    public Point onScreen(String id, double x, double y) {
        return onScreen(page().localToPage(id).map(new Point(x, y)));
    }

    public List<Outline> traces(Overlay.Role role) {
        return controller.overlay().traces().stream()
                .filter(trace -> trace.role() == role)
                .map(Overlay.Trace::outline)
                .toList();
    }
}
