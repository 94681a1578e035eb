package pantograph.ui.canvas;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.DoubleConsumer;
import javax.swing.JComponent;

/**
 * The pinch gesture of a trackpad. Only the JDK for macOS has its classes, so they are reached by reflection; the jar's
 * manifest exports their package.
 */
final class Pinch {
    /** What the names of those classes start with. */
    static final String OF_MACOS = "com.apple.eawt.event.";

    private Pinch() {}

    /** False where there is no such gesture. {@code zoom} receives the factor of each step. */
    static boolean listen(String classes, JComponent component, DoubleConsumer zoom) {
        try {
            Class<?> listenerType = Class.forName(classes + "MagnificationListener");
            Method magnification = Class.forName(classes + "MagnificationEvent").getMethod("getMagnification");
            Object identity = new Object();
            Object listener = Proxy.newProxyInstance(
                    Pinch.class.getClassLoader(), new Class<?>[] {listenerType}, (proxy, method, arguments) -> {
                        if (!method.getName().equals("magnify")) {
                            return method.invoke(identity, arguments);
                        }
                        zoom.accept(1 + (double) magnification.invoke(arguments[0]));
                        return null;
                    });
            Class.forName(classes + "GestureUtilities")
                    .getMethod("addGestureListenerTo", JComponent.class, Class.forName(classes + "GestureListener"))
                    .invoke(null, component, listener);
            return true;
        } catch (ReflectiveOperationException missing) {
            return false;
        }
    }
}
