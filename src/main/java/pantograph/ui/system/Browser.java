package pantograph.ui.system;

import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.function.Consumer;
import pantograph.format.io.Addresses;

/** Opens a web or mail address in the program that the system has for it. */
public final class Browser {
    private Browser() {}

    /** {@code onFailure} gets a sentence for the user. */
    public static void open(String address, Consumer<String> onFailure) {
        Background.run(() -> tryToOpen(address), opened -> {
            if (!opened) {
                onFailure.accept("The system could not open " + address);
            }
        });
    }

    private static boolean tryToOpen(String address) {
        try {
            URI uri = new URI(Addresses.inAscii(address));
            if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.BROWSE)) {
                Desktop.getDesktop().browse(uri);
            } else {
                new ProcessBuilder("xdg-open", uri.toString())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
            return true;
        } catch (IOException | URISyntaxException failure) {
            return false;
        }
    }
}
