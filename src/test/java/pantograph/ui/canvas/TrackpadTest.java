package pantograph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Point;
import pantograph.testing.Driver;
import pantograph.tool.Viewport;

class TrackpadTest {
    private final Viewport viewport = Driver.with().bench.viewport();

    /** Stand-ins for the classes that only the JDK for macOS has. */
    public interface GestureListener {}

    public interface MagnificationListener extends GestureListener {
        void magnify(MagnificationEvent event);
    }

    public record MagnificationEvent(double getMagnification) {}

    public static final class GestureUtilities {
        private GestureUtilities() {}

        public static void addGestureListenerTo(JComponent component, GestureListener listener) {
            component.putClientProperty(GestureListener.class, listener);
        }
    }

    @Test
    void onMacOsThePageFollowsTheFingers() {
        Wheel wheel = new Wheel(viewport, true);
        for (int step = 0; step < 100; step++) {
            wheel.pan(0.03, false);
        }
        assertThat(viewport.toScreen(Point.ORIGIN)).isEqualTo(new Point(0, -30));
    }

    @Test
    void elsewhereANotchIsSixtyPixels() {
        new Wheel(viewport, false).pan(1, true);
        assertThat(viewport.toScreen(Point.ORIGIN)).isEqualTo(new Point(-60, 0));
    }

    @Test
    void aPinchGivesAZoomFactor() {
        JPanel canvas = new JPanel();
        List<Double> factors = new ArrayList<>();
        assertThat(Pinch.listen("no.such.", canvas, factors::add)).isFalse();
        assertThat(Pinch.listen(TrackpadTest.class.getName() + "$", canvas, factors::add))
                .isTrue();
        ((MagnificationListener) canvas.getClientProperty(GestureListener.class)).magnify(new MagnificationEvent(0.25));
        assertThat(factors).containsExactly(1.25);
    }
}
