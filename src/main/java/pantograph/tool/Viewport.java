package pantograph.tool;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.PageSetup;
import pantograph.render.Camera;
import pantograph.scene.Scene;

/** The camera of a view, and the usual ways of moving it. Each page keeps its own. */
public final class Viewport {
    private static final double MARGIN = 56;
    private static final double[] ZOOM_STOPS = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10};

    private final Editor editor;
    private final Setting<Camera> camera = new Setting<>(Camera.ofSize(800, 600));
    private final Map<String, Camera> otherPages = new HashMap<>();
    private String pageId;

    Viewport(Editor editor) {
        this.editor = editor;
        this.pageId = editor.page().id();
        editor.onChange(this::followPage);
    }

    private void followPage() {
        if (pageId.equals(editor.page().id())) {
            return;
        }
        otherPages.put(pageId, camera());
        pageId = editor.page().id();
        Camera last = otherPages.get(pageId);
        if (last == null) {
            welcome();
        } else {
            set(last.resized(camera().screen().width(), camera().screen().height()));
        }
    }

    public Camera camera() {
        return camera.get();
    }

    public void set(Camera changed) {
        camera.set(changed);
    }

    public void onChange(Runnable listener) {
        camera.onChange(listener);
    }

    public Point toPage(Point screenPoint) {
        return camera().screenToPage().map(screenPoint);
    }

    public Point toScreen(Point pagePoint) {
        return camera().pageToScreen().map(pagePoint);
    }

    /** The page length of one screen pixel. */
    public double pixel() {
        return 1 / camera().zoom();
    }

    /** What pointer positions are rounded to on the page, so that stored numbers are short. */
    public double precision() {
        return Numbers.decimalStep(pixel());
    }

    /** The page vector of the same length that points this way on the screen. */
    public Vec alongScreen(double right, double down) {
        return Affine.rotate(-camera().turn()).map(new Vec(right, down));
    }

    /** How a page is first shown: all of it, but not enlarged unless it would be a speck. */
    public void welcome() {
        welcome(editor.scene());
    }

    /** The same for a scene that the editor does not have yet. */
    public void welcome(Scene scene) {
        set(Camera.ofSize(camera().screen().width(), camera().screen().height()));
        fitAll(scene);
        if (camera().zoom() > 1 && camera().zoom() < 40) {
            zoomTo(1);
        }
        // On whole pixels, edges at whole coordinates are crisp.
        Point origin = toScreen(Point.ORIGIN);
        set(camera().panned(origin.roundedTo(1).minus(origin)));
    }

    public void fitAll() {
        fitAll(editor.scene());
    }

    private void fitAll(Scene scene) {
        Affine pageToScreen = camera().pageToScreen();
        PageSetup.Paper paper = scene.page().setup().paper();
        Box content = scene.root().treeBounds(pageToScreen);
        fit(paper == null ? content : content.union(pageToScreen.map(paper.box())));
    }

    public void fitSelection() {
        fit(selectionOnScreen());
    }

    private Box selectionOnScreen() {
        return editor.scene().treeBounds(editor.selection().ids(), camera().pageToScreen());
    }

    private void fit(Box screenBox) {
        if (!screenBox.isEmpty()) {
            set(camera().fitting(screenBox, MARGIN));
        }
    }

    /** Brings an area of the page to the middle unless it is well in view, and zooms out if it is too large for that. */
    public void reveal(Box pageArea) {
        Box box = pageArea.isEmpty() ? pageArea : camera().pageToScreen().map(pageArea);
        Box room = camera().screen().grown(-MARGIN / 2);
        if (box.isEmpty() || room.contains(box)) {
            return;
        }
        if (box.width() > room.width() || box.height() > room.height()) {
            fit(box);
        } else {
            set(camera().panned(room.centre().roundedTo(1).minus(box.centre().roundedTo(1))));
        }
    }

    /** Pans as little as it takes to show the selection; one larger than the view need only be partly in it. */
    public void revealSelection() {
        Box box = selectionOnScreen();
        Box view = camera().screen();
        Box room = view.grown(-MARGIN / 2);
        if (box.isEmpty() || view.contains(box)) {
            return;
        }
        if (!view.meets(box)) {
            set(camera().centredOn(toPage(box.centre())));
        } else if (box.width() < room.width() / 2 && box.height() < room.height() / 2) {
            Vec inwards = room.nearest(box.at(0, 0))
                    .minus(box.at(0, 0))
                    .plus(room.nearest(box.at(1, 1)).minus(box.at(1, 1)));
            set(camera().panned(new Vec(Math.rint(inwards.x()), Math.rint(inwards.y()))));
        }
    }

    public void zoomTo(double zoom) {
        set(camera().zoomed(zoom, camera().screen().centre()));
    }

    /** To the next round zoom. */
    public void zoomStep(boolean in) {
        double from = camera().zoom() * (in ? 1.01 : 0.99);
        double decade = Numbers.decimalStep(from);
        DoubleStream stops = Arrays.stream(ZOOM_STOPS).map(stop -> stop * decade);
        zoomTo((in
                        ? stops.filter(stop -> stop > from).min()
                        : stops.filter(stop -> stop < from).max())
                .orElse(from));
    }
}
