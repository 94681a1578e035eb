package pantograph.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.Arrays;
import javax.swing.JFrame;
import pantograph.ui.system.Preferences;

/** Where a window opens: where the last one closed, if that is still on a screen. */
final class WindowPlace {
    private static final int CASCADE = 28;

    private WindowPlace() {}

    /** {@code others} is how many windows are open already. */
    static void restore(JFrame frame, Preferences preferences, int others) {
        Rectangle usable = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        int width = Math.min(usable.width, preferences.number("window.width", UIScale.scale(1360)));
        int height = Math.min(usable.height, preferences.number("window.height", UIScale.scale(860)));
        Rectangle centred = new Rectangle(
                usable.x + (usable.width - width) / 2, usable.y + (usable.height - height) / 2, width, height);
        Rectangle wanted = new Rectangle(
                preferences.number("window.x", centred.x), preferences.number("window.y", centred.y), width, height);
        Rectangle cascaded =
                new Rectangle(wanted.x + others % 8 * CASCADE, wanted.y + others % 8 * CASCADE, width, height);
        // A window manager would move a window that sticks out, and Swing would then misplace its menus.
        wanted.setBounds(usable.contains(wanted) ? cascaded.intersection(usable) : cascaded);
        boolean reachable = Arrays.stream(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices())
                .anyMatch(screen ->
                        screen.getDefaultConfiguration().getBounds().contains(wanted.getCenterX(), wanted.y + 10));
        frame.setMinimumSize(
                new Dimension(Math.min(usable.width, UIScale.scale(720)), Math.min(usable.height, UIScale.scale(520))));
        frame.setBounds(reachable ? wanted : centred);
        if (preferences.flag("window.maximized", false).get()) {
            frame.setExtendedState(JFrame.MAXIMIZED_BOTH);
        }
    }

    static void remember(JFrame frame, Preferences preferences) {
        boolean maximized = frame.getExtendedState() == JFrame.MAXIMIZED_BOTH;
        preferences.flag("window.maximized", false).set(maximized);
        if (!maximized) {
            preferences.put("window.x", frame.getX());
            preferences.put("window.y", frame.getY());
            preferences.put("window.width", frame.getWidth());
            preferences.put("window.height", frame.getHeight());
        }
    }
}
