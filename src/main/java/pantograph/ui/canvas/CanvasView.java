package pantograph.ui.canvas;

import com.formdev.flatlaf.util.UIScale;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.im.InputMethodRequests;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.Timer;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Face;
import pantograph.geometry.Point;
import pantograph.model.Drafting;
import pantograph.model.PageSetup;
import pantograph.model.Sharing;
import pantograph.render.Backdrop;
import pantograph.render.Camera;
import pantograph.render.LivePicture;
import pantograph.render.ScenePainter;
import pantograph.render.Sight;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.Plane;
import pantograph.tool.Viewport;
import pantograph.tool.Workbench;
import pantograph.tool.control.Controller;
import pantograph.tool.input.Overlay;
import pantograph.tool.select.NodeLinks;
import pantograph.tool.snap.Grid;
import pantograph.ui.look.Theme;
import pantograph.ui.system.Preferences;

/** The canvas. Its screen units are Swing's divided by the UI scale, so handles and reach grow with the UI. */
public final class CanvasView extends JComponent implements Accessible {
    private static final int BLINK_MS = 530;

    /** The share of a frame that routes may take, and how long the pointer must rest before slower ones are worked out. */
    private static final Duration ROUTING_TIME = Duration.ofMillis(4);

    private static final int REST_MS = 100;

    private final Controller controller;
    private final Preferences preferences;
    private final LivePicture picture = new LivePicture(this::repaint);
    private final LivePicture oldPicture = new LivePicture(this::repaint);
    private final TextInput textInput;
    private final Timer blink = new Timer(BLINK_MS, event -> toggleCaret());
    private final Timer rest;
    private Consumer<String> hints = hint -> {};
    private @Nullable ComparedPage compared;
    private @Nullable Scene early;
    private boolean caretOn = true;
    private boolean sized;

    public CanvasView(Controller controller, Preferences preferences, Supplier<JPopupMenu> contextMenu) {
        this.controller = controller;
        this.preferences = preferences;

        this.textInput = new TextInput(this, controller);
        setName("canvas");
        ToolTipManager.sharedInstance().registerComponent(this);
        setOpaque(true);
        setFocusable(true);
        setFocusTraversalKeysEnabled(false);
        new PointerInput(this, controller, contextMenu).install();
        new KeyInput(this, controller, contextMenu, preferences.keymap()).install();
        addInputMethodListener(textInput);
        controller.onChange(this::changed);
        Editor editor = controller.bench().editor();
        editor.hurryAfter(ROUTING_TIME);
        rest = new Timer(REST_MS, event -> editor.catchUp());
        rest.setRepeats(false);
    }

    /** From Swing's coordinates in the canvas to those that the tools use. */
    public static Point toScreen(int x, int y) {
        return new Point(x / (double) UIScale.getUserScaleFactor(), y / (double) UIScale.getUserScaleFactor());
    }

    /** Receives the line of help that goes with what is under the pointer. */
    public void onHint(Consumer<String> listener) {
        hints = listener;
    }

    /** Shows a drawing that is still being opened, in place of the editor's. Null ends it. */
    public void showEarly(@Nullable Scene scene) {
        if (scene != null) {
            controller.bench().viewport().welcome(scene);
        }
        if (!Sharing.same(scene, early)) {
            early = scene;
            repaint();
        }
    }

    public boolean showsEarly() {
        return early != null;
    }

    /** Null ends it. */
    public void compareWith(@Nullable ComparedPage other) {
        compared = other;
        if (other == null) {
            oldPicture.clear();
        }
        repaint();
    }

    private void changed() {
        if (isShowing() && controller.bench().editor().isPreviewing()) {
            rest.restart();
        }
        caretOn = true;
        if (controller.typing().isPresent()) {
            blink.restart();
        } else {
            blink.stop();
        }
        repaint();
    }

    private void toggleCaret() {
        caretOn = !caretOn;
        repaint();
    }

    @Override
    public void removeNotify() {
        rest.stop();
        blink.stop();
        super.removeNotify();
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        Viewport viewport = controller.bench().viewport();
        Point size = toScreen(width, height);
        if (width > 0 && height > 0 && !size.equals(viewport.camera().screen().at(1, 1))) {
            viewport.set(viewport.camera().resized(size.x(), size.y()));
            if (!sized) {
                viewport.welcome(
                        early != null ? early : controller.bench().editor().scene());
            }
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        sized = true;
        Camera camera = controller.bench().viewport().camera();
        Graphics2D screen = (Graphics2D) graphics.create();
        UIScale.scaleGraphics(screen);
        AffineTransform screenToDevice = screen.getTransform();
        Sight sight = sight(screenToDevice.getScaleX());
        BufferedImage pixels = picture.frame(sight);
        ComparedPage other = compared != null
                        && compared.old()
                                .page()
                                .id()
                                .equals(controller.bench().editor().snapshot().pageId())
                ? compared
                : null;
        // Pixel for pixel, or a fractional UI scale would blur it.
        screen.setTransform(AffineTransform.getTranslateInstance(
                Math.floor(screenToDevice.getTranslateX()), Math.floor(screenToDevice.getTranslateY())));
        screen.drawImage(pixels, 0, 0, null);
        if (other != null && other.oldShare() > 0) {
            screen.setComposite(AlphaComposite.SrcOver.derive((float) other.oldShare()));
            screen.drawImage(oldPicture.frame(sight(other.old(), screenToDevice.getScaleX())), 0, 0, null);
            screen.setComposite(AlphaComposite.SrcOver);
        }
        screen.setTransform(screenToDevice);
        if (other != null && other.marks() != null) {
            Graphics2D marks = (Graphics2D) screen.create();
            ScenePainter.paint(
                    marks,
                    camera.screen(),
                    other.marks(),
                    camera.pageToScreen(),
                    sight.backdrop().lighting());
            marks.dispose();
        }
        Overlay overlay = controller.overlay();
        new OverlayPainter(screen, paperOf(controller.bench().editor().page().setup()))
                .paint(overlay, caretOn, controller.pointerPosition(), camera.screen());
        screen.dispose();
        Cursor cursor = Cursors.of(overlay.look());
        if (!cursor.equals(getCursor())) {
            setCursor(cursor);
        }
        hints.accept(overlay.hint());
    }

    /** What the canvas should be showing, at so many device pixels for each of its units. */
    Sight sight(double scale) {
        Editor editor = controller.bench().editor();
        return sight(early != null ? early : editor.scene(), scale).over(editor.surroundings());
    }

    private Sight sight(Scene scene, double scale) {
        Workbench bench = controller.bench();
        Camera camera = bench.viewport().camera();
        PageSetup setup = scene.page().setup();
        Drafting drafting = setup.drafting();
        Plane plane = Plane.of(bench);
        boolean isometric = drafting.isometric() && !plane.own();
        double zoom = camera.zoom() * plane.planeToPage().meanStretch();
        double gridStep = bench.aids().showGrid().get()
                ? Grid.of(drafting, zoom).visibleAt(zoom).step()
                : 0;
        return Sight.of(
                scene,
                camera,
                scale,
                new Backdrop(
                        preferences.lighting().on(setup),
                        paperOf(setup),
                        Theme.desk(),
                        gridStep,
                        isometric ? Face.TOP.matrix() : plane.planeToPage(),
                        isometric));
    }

    private Color paperOf(PageSetup setup) {
        return preferences.lighting().paperOf(setup, Theme.paper(preferences.lighting()));
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        Workbench bench = controller.bench();
        return controller.isIdle()
                ? Tooltips.of(
                        NodeLinks.at(
                                bench.editor().scene(),
                                bench.viewport().camera().pageToScreen(),
                                toScreen(event.getX(), event.getY())),
                        bench.editor().document())
                : null;
    }

    LivePicture picture() {
        return picture;
    }

    @Override
    public InputMethodRequests getInputMethodRequests() {
        return textInput;
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {
                @Override
                public AccessibleRole getAccessibleRole() {
                    return AccessibleRole.CANVAS;
                }
            };
            accessibleContext.setAccessibleName("Drawing");
            accessibleContext.setAccessibleDescription("Tab selects the next shape. F6 moves to the panels.");
        }
        return accessibleContext;
    }
}
