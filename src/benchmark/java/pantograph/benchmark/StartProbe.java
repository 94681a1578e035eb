package pantograph.benchmark;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import pantograph.cli.Main;

/** Starts the editor or a bare window, and prints a line once it has the keyboard and nothing is left to paint. */
public final class StartProbe {
    private StartProbe() {}

    public static void main(String[] args) {
        if (args.length == 0) {
            Main.main(args);
        } else {
            SwingUtilities.invokeLater(() -> {
                FlatLightLaf.setup();
                JFrame frame = new JFrame();
                frame.add(new JButton("Button"));
                frame.setSize(1360, 860);
                frame.setVisible(true);
            });
        }
        SwingUtilities.invokeLater(StartProbe::poll);
    }

    private static void poll() {
        boolean focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() != null;
        if (focused && Toolkit.getDefaultToolkit().getSystemEventQueue().peekEvent() == null) {
            Toolkit.getDefaultToolkit().sync();
            System.out.println("ready");
            System.exit(0);
        }
        Timer again = new Timer(3, event -> poll());
        again.setRepeats(false);
        again.start();
    }
}
