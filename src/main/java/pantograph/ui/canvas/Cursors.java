package pantograph.ui.canvas;

import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import pantograph.geometry.Affine;
import pantograph.geometry.Numbers;
import pantograph.geometry.path.PathData;
import pantograph.render.ScenePainter;
import pantograph.tool.input.PointerLook;

/** Mouse cursors. Systems have arrows for four directions only, so those for handles are drawn here. */
final class Cursors {
    private static final int ANGLE_STEP = 5;
    private static final String RESIZE = "M-10 0L-5 -4.5V-1.2H5V-4.5L10 0L5 4.5V1.2H-5V4.5Z";
    private static final String SKEW = "M-8 -1.5V-3.7H3V-7.5L10 -1.5Z M8 1.5V3.7H-3V7.5L-10 1.5Z";
    private static final String ROTATE = "M6.4 4.5A7.8 7.8 0 1 1 5.5 -5.5L8.5 -8.5V0H0L3.8 -3.8A5.4 5.4 0 1 0 4.4 3.1Z";

    private static final Map<String, Cursor> DRAWN = new HashMap<>();

    private Cursors() {}

    static Cursor of(PointerLook look) {
        int angle = Math.floorMod((int) Numbers.roundTo(look.angle(), ANGLE_STEP), 180);
        return switch (look.kind()) {
            case ARROW -> Cursor.getDefaultCursor();
            case MOVE -> Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR);
            case CROSSHAIR -> Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR);
            case TEXT -> Cursor.getPredefinedCursor(Cursor.TEXT_CURSOR);
            case HAND -> Cursor.getPredefinedCursor(Cursor.HAND_CURSOR);
            case ROTATE -> drawn("rotate", ROTATE, 0);
            case RESIZE -> drawn("resize", RESIZE, angle);
            case SKEW -> drawn("skew", SKEW, angle);
        };
    }

    private static Cursor drawn(String kind, String pathData, int angle) {
        return DRAWN.computeIfAbsent(kind + " " + angle, name -> {
            Toolkit toolkit = Toolkit.getDefaultToolkit();
            double scale = UIScale.getUserScaleFactor()
                    * UIScale.getSystemScaleFactor(GraphicsEnvironment.getLocalGraphicsEnvironment()
                            .getDefaultScreenDevice()
                            .getDefaultConfiguration());
            int size = toolkit.getBestCursorSize((int) (32 * scale), (int) (32 * scale)).width;
            if (size == 0) {
                return Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR);
            }
            BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = image.createGraphics();
            if (SystemInfo.isMacOS) {
                // Elsewhere Java's cursors have no partial transparency.
                ScenePainter.smooth(graphics);
            }
            graphics.transform(Affine.rotate(angle)
                    .thenScale(Math.min(scale, size / 26.0))
                    .thenTranslate(size / 2.0, size / 2.0)
                    .toAwt());
            Shape shape = PathData.parse(pathData).toAwt();
            graphics.setColor(Color.WHITE);
            graphics.setStroke(new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(shape);
            graphics.setColor(Color.BLACK);
            graphics.fill(shape);
            graphics.dispose();
            return toolkit.createCustomCursor(image, new java.awt.Point(size / 2, size / 2), name);
        });
    }
}
