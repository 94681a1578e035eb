package pantograph.ui.look;

import java.util.function.Supplier;
import javax.swing.Icon;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.render.Lighting;
import pantograph.render.ScenePainter;
import pantograph.scene.Scene;

/** Small pictures of shapes and drawings. */
public final class Previews {
    private Previews() {}

    /** The scene fitted into an icon, never enlarged. */
    public static Icon of(Scene scene, int width, int height, Supplier<Lighting> lighting) {
        return new PaintedIcon(width, height, (owner, graphics) -> {
            Box ink = scene.inkBounds();
            if (!ink.isEmpty()) {
                double scale = Math.min(1, Math.min((width - 2) / ink.width(), (height - 2) / ink.height()));
                Affine fit = Affine.translate(Point.ORIGIN.minus(ink.centre()))
                        .thenScale(scale)
                        .thenTranslate(width / 2.0, height / 2.0);
                ScenePainter.paint(graphics, Box.sized(0, 0, width, height), scene, fit, lighting.get());
            }
        });
    }
}
