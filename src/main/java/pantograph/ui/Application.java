package pantograph.ui;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import pantograph.ui.file.Recovery;
import pantograph.ui.library.UserLibrary;
import pantograph.ui.look.Theme;
import pantograph.ui.system.Background;
import pantograph.ui.system.Preferences;
import pantograph.ui.system.RunningEditor;
import pantograph.ui.system.UserFolders;

/** The running editor: its windows and the preferences that they share. All of it lives on the event thread. */
public final class Application {
    private final Preferences preferences;
    private final UserLibrary ownShapes = new UserLibrary(UserFolders.settings().resolve("library"));
    private final Recovery recovery = new Recovery(UserFolders.state().resolve("recovery"));
    private final Faults faults = new Faults(UserFolders.state().resolve("errors.log"));
    private final Runnable onLastClosed;
    private final List<EditorWindow> windows = new ArrayList<>();

    Application(Runnable onLastClosed) {
        this.preferences = new Preferences(UserFolders.settings().resolve("preferences.properties"));
        this.onLastClosed = onLastClosed;
        Theme.install(preferences.dark().get());
        ownShapes.load(problem -> windows.forEach(
                window -> window.actions().bench().notices().tell(String.valueOf(problem.getMessage()))));
        preferences.dark().onChange(() -> Theme.change(preferences.dark().get()));
    }

    /** Opens a window, and the files in it and in further ones. False if there is no display to do so. */
    public static boolean launch(List<Path> files) {
        return launchWith(opening -> {
            files.forEach(opening::open);
            opening.offerRecovery();
            Background.inOrder(() -> running().listen(opening.application()::takes));
        });
    }

    /** Like {@link #launch}, unless an editor is running already: that one then opens the files. */
    public static boolean launchOrJoin(List<Path> files) {
        return running().handOver(files) || launch(files);
    }

    private static RunningEditor running() {
        return new RunningEditor(UserFolders.state(), version());
    }

    /** From any thread. False if the last window has closed. */
    private boolean takes(List<Path> files) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            boolean open = !windows.isEmpty();
                            if (open && files.isEmpty()) {
                                newWindow();
                            } else if (open) {
                                files.forEach(Collections.max(
                                        windows,
                                        Comparator.comparing(
                                                window -> window.file().isUnused()))::open);
                            }
                            return open;
                        },
                        SwingUtilities::invokeLater)
                .join();
    }

    /** The same for one drawing, with its changes since another. */
    public static boolean launchComparing(Path old, Path fresh) {
        return launchWith(opening -> opening.compare(old, fresh));
    }

    private static boolean launchWith(Consumer<Opening> start) {
        MacConventions.prepare();
        WarmUp.start();
        try {
            if (GraphicsEnvironment.isHeadless()
                    || GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length == 0) {
                return false;
            }
        } catch (AWTError | UnsatisfiedLinkError noDisplay) {
            return false;
        }
        SwingUtilities.invokeLater(() -> {
            Application application = new Application(() -> System.exit(0));
            Thread.setDefaultUncaughtExceptionHandler((thread, error) -> application.report(error));
            start.accept(new Opening(application, application.newWindow()));
            MacConventions.install(application);
        });
        return true;
    }

    public static String version() {
        return Objects.requireNonNullElse(
                Application.class.getPackage().getImplementationVersion(), "(development build)");
    }

    Preferences preferences() {
        return preferences;
    }

    UserLibrary ownShapes() {
        return ownShapes;
    }

    /** A window to show another drawing in: {@code from} if that is unused, else a new one. */
    EditorWindow spareWindow(EditorWindow from) {
        return windows.contains(from)
                        && from.file().isUnused()
                        && !from.canvas().showsEarly()
                ? from
                : newWindow();
    }

    List<EditorWindow> windows() {
        return List.copyOf(windows);
    }

    EditorWindow newWindow() {
        EditorWindow window = new EditorWindow(this);
        WindowPlace.restore(window.frame(), preferences, windows.size());
        windows.add(window);
        window.frame().setVisible(true);
        return window;
    }

    Recovery recovery() {
        return recovery;
    }

    /** Closes the windows one by one, and stops at any that the user keeps. */
    void quit() {
        if (!windows.isEmpty()) {
            windows.get(windows.size() - 1).close(this::quit);
        }
    }

    void closed(EditorWindow window) {
        windows.remove(window);
        if (windows.isEmpty()) {
            preferences.save();
            Background.afterFileWork(onLastClosed);
        }
    }

    /** Cancelling repaints, so it is done only for a new fault: one in painting would come back without end. */
    void report(Throwable error) {
        faults.record(error)
                .ifPresent(notice -> SwingUtilities.invokeLater(() -> windows.forEach(window -> {
                    window.actions().controller().abandonGesture();
                    window.actions().bench().notices().tell(notice);
                })));
    }
}
