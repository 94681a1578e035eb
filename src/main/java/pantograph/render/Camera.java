package pantograph.render;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;

/**
 * What part of the page a view shows:
 * {@code pageToScreen = translate(viewCentre) · scale(zoom) · rotate(−angle) · translate(−position)}.
 */
public final class Camera {
    static final double LEAST_ZOOM = 1e-5;
    static final double MOST_ZOOM = 1e5;

    private final Point position;
    private final double zoom;
    private final double angle;
    private final Box screen;
    private final Affine pageToScreen;
    private final Affine screenToPage;

    private Camera(Point position, double zoom, double angle, Box screen) {
        this.position = position;
        this.zoom = Numbers.clamp(zoom, LEAST_ZOOM, MOST_ZOOM);
        this.angle = Angles.normalize(angle);
        this.screen = screen;
        Point centre = screen.centre();
        this.pageToScreen = Affine.translate(-position.x(), -position.y())
                .thenRotate(-this.angle)
                .thenScale(this.zoom)
                .thenTranslate(centre.x(), centre.y());
        this.screenToPage = pageToScreen.inverse().orElseThrow();
    }

    /** With page and screen coordinates the same. */
    public static Camera ofSize(double width, double height) {
        Box screen = Box.sized(0, 0, width, height);
        return new Camera(screen.centre(), 1, 0, screen);
    }

    /** The page point in the middle of the view. */
    public Point position() {
        return position;
    }

    public double zoom() {
        return zoom;
    }

    /** How far the drawing appears turned clockwise, which is the opposite of the camera's own angle. */
    public double turn() {
        return Angles.normalize(0 - angle);
    }

    public Box screen() {
        return screen;
    }

    public Affine pageToScreen() {
        return pageToScreen;
    }

    public Affine screenToPage() {
        return screenToPage;
    }

    /** An upright page box around all that is in view. */
    public Box visibleArea() {
        return screenToPage.map(screen);
    }

    /** The top left corner stays, so that a panel opening on the right does not shift the drawing. */
    public Camera resized(double width, double height) {
        return new Camera(position, zoom, angle, Box.sized(0, 0, width, height))
                .showing(screenToPage.map(Point.ORIGIN), Point.ORIGIN);
    }

    public Camera centredOn(Point pagePoint) {
        return new Camera(pagePoint, zoom, angle, screen);
    }

    /** With the drawing shifted by a step on the screen. */
    public Camera panned(Vec screenStep) {
        return centredOn(position.plus(screenToPage.map(screenStep).times(-1)));
    }

    /** The point under {@code screenPoint} stays there, also when the zoom meets its limit. */
    public Camera zoomed(double newZoom, Point screenPoint) {
        return new Camera(position, newZoom, angle, screen).showing(screenToPage.map(screenPoint), screenPoint);
    }

    public Camera turnedTo(double degrees) {
        return new Camera(position, zoom, 0 - degrees, screen);
    }

    private Camera showing(Point pagePoint, Point screenPoint) {
        return centredOn(position.plus(pagePoint.minus(screenToPage.map(screenPoint))));
    }

    /** Fills the view, less a margin, with what now covers {@code screenBox}. */
    public Camera fitting(Box screenBox, double margin) {
        double across = Math.max(screen.width() / 2, screen.width() - 2 * margin) / screenBox.width();
        double down = Math.max(screen.height() / 2, screen.height() - 2 * margin) / screenBox.height();
        double factor = Math.min(across, down);
        return new Camera(
                screenToPage.map(screenBox.centre()), Double.isFinite(factor) ? zoom * factor : zoom, angle, screen);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Camera camera
                && pageToScreen.equals(camera.pageToScreen)
                && screen.equals(camera.screen);
    }

    @Override
    public int hashCode() {
        return Objects.hash(pageToScreen, screen);
    }
}
