package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JFileChooserFixture;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.assertj.swing.fixture.JTreeFixture;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;
import pantograph.geometry.Point;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.render.Camera;
import pantograph.testing.Drawings;
import pantograph.tool.Workbench;
import pantograph.tool.select.Handle;
import pantograph.tool.select.Handles;
import pantograph.ui.system.UserFolders;

/** Starts the real application with preferences of its own, and works it with the real mouse and keyboard. */
abstract class WindowTestBase {
    /** A recovery copy may still be on its way when a test ends, so the folders stay until the build is cleaned. */
    @TempDir(factory = InBuildFolder.class, cleanup = CleanupMode.NEVER)
    Path folder;

    Robot robot;
    Application application;
    EditorWindow window;
    FrameFixture frame;

    private final List<Throwable> failures = new CopyOnWriteArrayList<>();

    static final class InBuildFolder implements TempDirFactory {
        @Override
        public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext extension)
                throws IOException {
            return Files.createTempDirectory(
                    Files.createDirectories(Path.of("target", "windows").toAbsolutePath()), "test");
        }
    }

    @BeforeEach
    void startApplication() {
        System.setProperty(UserFolders.OVERRIDE, folder.resolve("home").toString());
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> failures.add(failure));
        robot = PatientRobot.around(BasicRobot.robotWithNewAwtHierarchy(), ask(java.awt.Robot::new));
        robot.settings().delayBetweenEvents(15);
        robot.settings().eventPostingDelay(30);
        // The usual wait also posts to event queues that AssertJ has pushed and popped again, and times out on each.
        robot.settings().simpleWaitForIdle(true);
        launch();
    }

    void launch() {
        application = ask(() -> new Application(() -> {}));
        use(ask(application::newWindow));
    }

    void use(EditorWindow other) {
        window = other;
        frame = new FrameFixture(robot, window.frame());
        await(() -> canvas().isFocusOwner());
    }

    @AfterEach
    void stopApplication() {
        act(application.preferences()::save);
        robot.cleanUp();
        assertThat(failures).isEmpty();
    }

    static <T> T ask(Callable<T> question) {
        return GuiActionRunner.execute(question);
    }

    void act(Runnable action) {
        GuiActionRunner.execute(action::run);
        robot.waitForIdle();
    }

    void await(Callable<Boolean> condition) {
        Pause.pause(
                new org.assertj.swing.timing.Condition("the window to catch up") {
                    @Override
                    public boolean test() {
                        return ask(condition);
                    }
                },
                15_000);
        robot.waitForIdle();
    }

    Workbench bench() {
        return window.actions().controller().bench();
    }

    Component canvas() {
        return window.canvas();
    }

    Page page() {
        robot.waitForIdle();
        return ask(() -> bench().editor().page());
    }

    Node selected() {
        robot.waitForIdle();
        return ask(() ->
                bench().editor().page().node(bench().editor().selection().only().orElseThrow()));
    }

    /** Opens the nodes from a file, with page and canvas coordinates the same. */
    Path open(Node... nodes) throws IOException {
        Path file = Files.write(folder.resolve("drawing.panto.json"), Drawings.bytesOf(Drawings.document(nodes)));
        open(file);
        act(() -> bench().viewport()
                .set(Camera.ofSize(
                        bench().viewport().camera().screen().width(),
                        bench().viewport().camera().screen().height())));
        return file;
    }

    void open(Path file) {
        act(() -> window.open(file));
        await(() -> window.file().path().isPresent());
    }

    Point onScreen(String id, double x, double y) {
        return ask(() -> bench().viewport()
                .toScreen(bench().editor().page().localToPage(id).map(new Point(x, y))));
    }

    Point handle(Handle.Kind kind) {
        robot.waitForIdle();
        return ask(() -> Handles.of(bench()).orElseThrow().all().stream()
                .filter(handle -> handle.kind() == kind)
                .findFirst()
                .orElseThrow()
                .screen());
    }

    static java.awt.Point pixel(Point screenPoint) {
        return new java.awt.Point(
                Math.round(UIScale.scale((float) screenPoint.x())), Math.round(UIScale.scale((float) screenPoint.y())));
    }

    void click(Point screenPoint) {
        robot.click(canvas(), pixel(screenPoint));
    }

    /** The robot's own double-click waits for the window between the clicks, which on a busy machine parts them. */
    void doubleClick(Point screenPoint) {
        robot.moveMouse(canvas(), pixel(screenPoint));
        robot.waitForIdle();
        java.awt.Robot mouse = ask(java.awt.Robot::new);
        for (int click = 0; click < 2; click++) {
            mouse.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            mouse.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
        mouse.waitForIdle();
    }

    void drag(Point from, Point to) {
        robot.pressMouse(canvas(), pixel(from));
        robot.moveMouse(canvas(), pixel(from.towards(to, 0.5)));
        robot.moveMouse(canvas(), pixel(to));
        robot.releaseMouse(MouseButton.LEFT_BUTTON);
        robot.waitForIdle();
    }

    void holding(int keyCode, Runnable action) {
        robot.pressKey(keyCode);
        action.run();
        robot.releaseKey(keyCode);
        robot.waitForIdle();
    }

    /** Keys in the registry's notation, such as "ctrl G". */
    void key(String... strokes) {
        for (String text : strokes) {
            KeyStroke stroke = KeyStroke.getKeyStroke(text);
            List<Integer> codes = new ArrayList<>();
            if (text.contains("ctrl")) {
                codes.add(SystemInfo.isMacOS ? KeyEvent.VK_META : KeyEvent.VK_CONTROL);
            }
            if (text.contains("alt")) {
                codes.add(KeyEvent.VK_ALT);
            }
            if (text.contains("shift")) {
                codes.add(KeyEvent.VK_SHIFT);
            }
            codes.forEach(robot::pressKey);
            robot.pressAndReleaseKeys(stroke.getKeyCode());
            codes.forEach(robot::releaseKey);
            robot.waitForIdle();
        }
    }

    /** Menus are filled as they open, so each on the way is clicked. */
    void menu(String... names) {
        for (String name : names) {
            JMenuItem item = robot.finder().findByName("menu." + name, JMenuItem.class, true);
            robot.click(item);
            await(() -> !(item instanceof JMenu menu) || menu.isPopupMenuVisible());
        }
    }

    JTreeFixture outline() {
        frame.tabbedPane("sides").selectTab("Outline");
        robot.waitForIdle();
        return frame.tree("outline");
    }

    void enter(String field, String text) {
        frame.textBox(field).click().selectAll();
        robot.enterText(text);
        key("ENTER");
    }

    void choose(Path file) {
        JFileChooserFixture chooser =
                JFileChooserFinder.findFileChooser().withTimeout(15_000).using(robot);
        chooser.fileNameTextBox().setText(file.toString());
        chooser.approve();
    }

    JOptionPaneFixture dialog() {
        return JOptionPaneFinder.findOptionPane().withTimeout(15_000).using(robot);
    }

    String title() {
        robot.waitForIdle();
        return ask(window.frame()::getTitle);
    }
}
