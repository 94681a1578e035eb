package pantograph.ui.canvas;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Slides;
import pantograph.format.io.ExportOptions;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Annotations;
import pantograph.model.Document;
import pantograph.render.Backdrop;
import pantograph.render.Camera;
import pantograph.render.Lighting;
import pantograph.render.LivePicture;
import pantograph.render.Sight;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.select.NodeLinks;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Background;

/** Shows a drawing on the whole screen, a slide at a time, with its links live. */
public final class Presentation extends JComponent {
    private static final double MARGIN = 40;

    private final Document document;
    private final List<Slides.Slide> slides;
    private final Consumer<String> browser;
    private final JFrame frame;
    private final LivePicture picture = new LivePicture(this::repaint);
    private final Map<String, Scene> scenes = new HashMap<>();
    private int index;

    private Presentation(Window owner, Document document, List<Slides.Slide> slides, Consumer<String> browser) {
        this.document = document;
        this.slides = slides;
        this.browser = browser;
        this.frame = new JFrame("Presentation", owner.getGraphicsConfiguration());
    }

    /** It starts on the page in view. {@code browser} opens a web address. */
    public static void start(Window owner, Editor editor, List<Slides.Slide> slides, Consumer<String> browser) {
        Presentation show = new Presentation(owner, editor.document(), slides, browser);
        if (editor.openComponent().isEmpty()) {
            show.scenes.put(editor.page().id(), editor.scene());
        }
        show.goToPage(editor.page().id());
        show.listen();
        show.frame.setName("presentation");
        show.frame.setIconImages(owner.getIconImages());
        show.frame.setUndecorated(true);
        show.frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        show.frame.setContentPane(show);
        show.frame.setBounds(owner.getGraphicsConfiguration().getBounds());
        show.frame.setVisible(true);
        // On Windows a full-screen window would be minimised by the browser that a link opens.
        if (!SystemInfo.isWindows) {
            owner.getGraphicsConfiguration().getDevice().setFullScreenWindow(show.frame);
        }
        show.requestFocus();
    }

    private void listen() {
        setName("slide");
        setFocusable(true);
        ToolTipManager.sharedInstance().registerComponent(this);
        Stream.of("RIGHT", "DOWN", "SPACE", "PAGE_DOWN", "ENTER")
                .forEach(key -> Widgets.onKey(this, key, () -> goTo(index + 1)));
        Stream.of("LEFT", "UP", "PAGE_UP", "BACK_SPACE")
                .forEach(key -> Widgets.onKey(this, key, () -> goTo(index - 1)));
        Widgets.onKey(this, "HOME", () -> goTo(0));
        Widgets.onKey(this, "END", () -> goTo(slides.size()));
        Widgets.onKey(this, "ESCAPE", frame::dispose);
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                setCursor(Cursor.getPredefinedCursor(
                        notesAt(event).link().isEmpty() ? Cursor.DEFAULT_CURSOR : Cursor.HAND_CURSOR));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                click(event);
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    private void click(MouseEvent event) {
        Annotations notes = notesAt(event);
        if (!SwingUtilities.isLeftMouseButton(event)) {
            goTo(index - 1);
        } else if (notes.page().isPresent()) {
            goToPage(notes.page().get());
        } else {
            notes.address().ifPresentOrElse(this::open, () -> goTo(index + 1));
        }
    }

    /** The browser could not come up in front of a window that holds the whole screen. */
    private void open(String address) {
        frame.getGraphicsConfiguration().getDevice().setFullScreenWindow(null);
        browser.accept(address);
    }

    private Annotations notesAt(MouseEvent event) {
        Scene scene = scenes.get(slides.get(index).pageId());
        return scene == null
                ? Annotations.NONE
                : NodeLinks.at(scene, camera(scene).pageToScreen(), new Point(event.getX(), event.getY()));
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return Tooltips.of(notesAt(event), document);
    }

    private void goToPage(String pageId) {
        IntStream.range(0, slides.size())
                .filter(i -> slides.get(i).pageId().equals(pageId))
                .findFirst()
                .ifPresent(this::goTo);
    }

    private void goTo(int wanted) {
        index = Math.max(0, Math.min(slides.size() - 1, wanted));
        String pageId = slides.get(index).pageId();
        getAccessibleContext().setAccessibleName("Slide " + (index + 1) + " of " + slides.size());
        if (!scenes.containsKey(pageId)) {
            Background.run(() -> Scene.of(document.page(pageId)), scene -> {
                scenes.put(pageId, scene);
                repaint();
            });
        }
        repaint();
    }

    private Box area(Scene scene) {
        String shown = slides.get(index).frame();
        return shown == null
                ? ExportOptions.DEFAULT.areaOf(scene)
                : scene.treeBounds(List.of(shown), Affine.IDENTITY).grown(8);
    }

    private Camera camera(Scene scene) {
        return Camera.ofSize(Math.max(1, getWidth()), Math.max(1, getHeight())).fitting(area(scene), MARGIN);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D screen = (Graphics2D) graphics.create();
        Color paper =
                Lighting.DAY.paperOf(document.page(slides.get(index).pageId()).setup(), Color.WHITE);
        screen.setColor(paper);
        screen.fillRect(0, 0, getWidth(), getHeight());
        Scene scene = scenes.get(slides.get(index).pageId());
        if (scene != null) {
            Camera camera = camera(scene);
            double scale = screen.getTransform().getScaleX();
            screen.clip(camera.pageToScreen().map(area(scene)).toAwt());
            screen.scale(1 / scale, 1 / scale);
            screen.drawImage(
                    picture.frame(Sight.of(scene, camera, scale, new Backdrop(Lighting.DAY, paper, paper, 0))),
                    0,
                    0,
                    null);
        }
        screen.dispose();
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {};
        }
        return accessibleContext;
    }
}
