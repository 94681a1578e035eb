package pantograph.ui.color;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Icon;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.model.style.Ink;
import pantograph.render.Lighting;
import pantograph.render.Paints;
import pantograph.ui.look.PaintedIcon;
import pantograph.ui.look.Theme;

/** Paints a sample of an ink in its true colour, also in the dark theme. */
final class Swatch {
    private static final int CHECK = 4;

    private Swatch() {}

    static Icon icon(int width, int height, Supplier<Optional<Ink>> ink) {
        return new PaintedIcon(
                width,
                height,
                (owner, graphics) -> paint(graphics, Box.sized(0.5, 0.5, width - 1, height - 1), ink.get()));
    }

    /** An empty ink stands for mixed ones. */
    private static void paint(Graphics2D graphics, Box box, Optional<Ink> ink) {
        Shape shape = Outline.rectangle(box, 3).toAwt();
        if (ink.isPresent() && ink.get().isVisible()) {
            graphics.setPaint(checkers());
            graphics.fill(shape);
            graphics.setPaint(Paints.of(ink.get(), box, Lighting.DAY));
            graphics.fill(shape);
        } else {
            graphics.setColor(ink.isPresent() ? new Color(0xe5484d) : Theme.quietText());
            graphics.draw((ink.isPresent()
                            ? Outline.line(box.at(0.1, 0.9), box.at(0.9, 0.1))
                            : Outline.line(box.at(0.3, 0.5), box.at(0.7, 0.5)))
                    .toAwt());
        }
        graphics.setColor(Theme.faded(Theme.text(), 0.25));
        graphics.draw(shape);
    }

    static Paint checkers() {
        BufferedImage tile = new BufferedImage(2 * CHECK, 2 * CHECK, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 4 * CHECK * CHECK; i++) {
            int x = i % (2 * CHECK);
            int y = i / (2 * CHECK);
            tile.setRGB(x, y, (x < CHECK) == (y < CHECK) ? 0xffffff : 0xc8c8c8);
        }
        return new TexturePaint(tile, new Rectangle(2 * CHECK, 2 * CHECK));
    }
}
