package pantograph.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Desktop;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;

/** What macOS expects: the menu bar at the top of the screen, and Quit, About and opened files through the system. */
final class MacConventions {
    private MacConventions() {}

    /** Before anything of AWT is loaded. Other systems ignore these. */
    static void prepare() {
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Pantograph");
        System.setProperty("apple.awt.application.appearance", "system");
    }

    static void install(Application application) {
        if (!SystemInfo.isMacOS) {
            return;
        }
        Desktop desktop = Desktop.getDesktop();
        Supplier<Optional<EditorWindow>> front = () -> application.windows().stream()
                .max(Comparator.comparing(window -> window.frame().isActive()));
        desktop.setAboutHandler(
                event -> front.get().ifPresent(window -> window.actions().run("about")));
        desktop.setPreferencesHandler(
                event -> front.get().ifPresent(window -> window.actions().run("preferences")));
        desktop.setOpenFileHandler(event ->
                event.getFiles().forEach(file -> front.get().ifPresent(window -> window.open(file.toPath()))));
        desktop.setQuitHandler((event, response) -> {
            // Closing the last window ends the program, once any question about unsaved work is answered.
            response.cancelQuit();
            application.quit();
        });
    }
}
