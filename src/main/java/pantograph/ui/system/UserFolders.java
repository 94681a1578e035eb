package pantograph.ui.system;

import java.nio.file.Path;
import pantograph.format.io.SystemFolders;

/** The window's way to the {@link SystemFolders}. */
public final class UserFolders {
    public static final String OVERRIDE = SystemFolders.OVERRIDE;

    private UserFolders() {}

    public static Path settings() {
        return SystemFolders.settings();
    }

    public static Path state() {
        return SystemFolders.state();
    }
}
