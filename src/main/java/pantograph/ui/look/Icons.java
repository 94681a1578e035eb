package pantograph.ui.look;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import javax.swing.Icon;
import javax.swing.JToggleButton;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.render.ScenePainter;

/** The program's vector icons, drawn from the path data in {@code icons.properties} in the theme's colours. */
public final class Icons {
    private static final int GRID = 18;
    private static final Properties PATHS = load();

    private Icons() {}

    private static Properties load() {
        try (InputStream file = requireNonNull(Icons.class.getResourceAsStream("icons.properties"))) {
            Properties paths = new Properties();
            paths.load(file);
            return paths;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Icon of(String name) {
        return of(name, GRID);
    }

    public static Icon of(String name, int size) {
        String[] parts = requireNonNull(PATHS.getProperty(name), name).split("\\|", -1);
        return new PaintedIcon(size, size, (owner, graphics) -> {
            graphics.scale(size / (double) GRID, size / (double) GRID);
            graphics.setColor(colorOn(owner));
            graphics.setStroke(new BasicStroke(1.25f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(PathData.parse(parts[0]).toAwt());
            if (parts.length > 1) {
                graphics.fill(PathData.parse(parts[1]).toAwt());
            }
        });
    }

    /** Any outline, shrunk to an icon. */
    static Icon ofOutline(Outline outline, int size) {
        return new PaintedIcon(size, size, (owner, graphics) -> {
            Box box = outline.bounds();
            Affine fit = Affine.translate(Point.ORIGIN.minus(box.centre()))
                    .thenScale((size - 3) / Math.max(1e-9, box.longerSide()))
                    .thenTranslate(size / 2.0, size / 2.0);
            graphics.setColor(colorOn(owner));
            graphics.draw(outline.mapped(fit).toAwt());
        });
    }

    private static Color colorOn(Component owner) {
        if (!owner.isEnabled()) {
            return Theme.faded(Theme.text(), 0.28);
        }
        return owner instanceof JToggleButton button && button.isSelected()
                ? Theme.accent()
                : Theme.faded(Theme.text(), 0.85);
    }

    /** The linked arms of a pantograph. */
    public static BufferedImage logo(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        ScenePainter.smooth(graphics);
        graphics.scale(size / 32.0, size / 32.0);
        graphics.setColor(new Color(0x2f6fed));
        graphics.fill(Outline.rectangle(Box.sized(1, 1, 30, 30), 7).toAwt());
        graphics.setColor(Color.WHITE);
        graphics.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(PathData.parse("M6.5 23L16 7.5L25.5 23 M11.25 15.25L16 23L20.75 15.25")
                .toAwt());
        for (Point joint : List.of(new Point(6.5, 23), new Point(16, 23), new Point(25.5, 23), new Point(16, 7.5))) {
            graphics.fill(Outline.ellipse(Box.around(joint, 2.1), 4).toAwt());
        }
        graphics.dispose();
        return image;
    }
}
