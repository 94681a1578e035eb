package pantograph.format.io;

import java.nio.file.Path;

/** Where each system wants a program to keep a user's settings and working state. */
public final class SystemFolders {
    /** Puts everything in one given folder instead: for a portable copy, and for tests. */
    public static final String OVERRIDE = "pantograph.home";

    private SystemFolders() {}

    public static Path settings() {
        return folder("APPDATA", "XDG_CONFIG_HOME", ".config");
    }

    public static Path state() {
        return folder("LOCALAPPDATA", "XDG_STATE_HOME", ".local/state");
    }

    private static Path folder(String windowsVariable, String freedesktopVariable, String underHome) {
        String override = System.getProperty(OVERRIDE);
        if (override != null) {
            return Path.of(override);
        }
        String system = System.getProperty("os.name", "");
        Path home = Path.of(System.getProperty("user.home"));
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Pantograph");
        }
        String given = System.getenv(system.startsWith("Windows") ? windowsVariable : freedesktopVariable);
        return (given == null || given.isBlank() ? home.resolve(underHome) : Path.of(given)).resolve("pantograph");
    }
}
