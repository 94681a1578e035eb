package pantograph.ui.export;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.ExportOptions;
import pantograph.format.picture.PngWriter;
import pantograph.geometry.Box;
import pantograph.scene.Scene;
import pantograph.ui.look.Theme;
import pantograph.ui.system.Background;

/** Shows what an export will hold, on white or on the chequers that stand for transparency. */
final class ExportPreview extends JComponent {
    private static final int CHEQUER = 8;

    private @Nullable BufferedImage picture;
    private Dimension shownSize = new Dimension();
    private int request;

    ExportPreview() {
        setName("export.preview");
    }

    /** The scene is asked for in the background; {@code then} gets the area that it covers. */
    void show(Supplier<Scene> scene, ExportOptions options, Consumer<Box> then) {
        int mine = ++request;
        double density = getGraphicsConfiguration().getDefaultTransform().getScaleX();
        Dimension room = new Dimension(getWidth() - UIScale.scale(32), getHeight() - UIScale.scale(32));
        Background.run(() -> paint(scene.get(), options, room, density), painted -> {
            if (mine == request) {
                picture = painted.getValue();
                shownSize = new Dimension(
                        (int) Math.ceil(picture.getWidth() / density), (int) Math.ceil(picture.getHeight() / density));
                then.accept(painted.getKey());
                repaint();
            }
        });
    }

    private static Map.Entry<Box, BufferedImage> paint(
            Scene scene, ExportOptions options, Dimension room, double density) {
        Box area = options.areaOf(scene);
        double scale = Math.min(
                area.longerSide() < 1 ? Double.MAX_VALUE : UIScale.scale(1.5f),
                Math.min(room.width / area.width(), room.height / area.height()));
        try {
            return Map.entry(
                    area,
                    PngWriter.paint(
                            scene,
                            new ExportOptions(null, area, null, scale * density, options.background(), false, false)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(Theme.desk());
        graphics.fillRect(0, 0, getWidth(), getHeight());
        if (picture == null) {
            return;
        }
        Graphics sheet = graphics.create(
                (getWidth() - shownSize.width) / 2,
                (getHeight() - shownSize.height) / 2,
                shownSize.width,
                shownSize.height);
        int side = UIScale.scale(CHEQUER);
        for (int y = 0; y < shownSize.height; y += side) {
            for (int x = 0; x < shownSize.width; x += side) {
                sheet.setColor((x + y) / side % 2 == 0 ? Color.WHITE : new Color(0xe4e6e9));
                sheet.fillRect(x, y, side, side);
            }
        }
        sheet.drawImage(picture, 0, 0, shownSize.width, shownSize.height, null);
        sheet.dispose();
    }
}
