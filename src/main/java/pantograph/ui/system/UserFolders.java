package pantograph.ui.system;

import com.formdev.flatlaf.util.SystemInfo;
import java.nio.file.Path;

/** Where each system wants a program to keep a user's settings and working state. */
public final class UserFolders {
    /** Puts everything in one given folder instead: for a portable copy, and for tests. */
    public static final String OVERRIDE = "pantograph.home";

    private UserFolders() {}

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
        Path home = Path.of(System.getProperty("user.home"));
        if (SystemInfo.isMacOS) {
            return home.resolve("Library/Application Support/Pantograph");
        }
        String given = System.getenv(SystemInfo.isWindows ? windowsVariable : freedesktopVariable);
        return (given == null || given.isBlank() ? home.resolve(underHome) : Path.of(given)).resolve("pantograph");
    }
}
