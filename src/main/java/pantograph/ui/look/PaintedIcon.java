package pantograph.ui.look;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.function.BiConsumer;
import javax.swing.Icon;
import pantograph.render.ScenePainter;

/** An icon that is painted afresh each time, in unscaled units, so it is crisp at any UI scale. */
public record PaintedIcon(int width, int height, BiConsumer<Component, Graphics2D> painter)
        implements Icon, FlatLaf.DisabledIconProvider {
    @Override
    public void paintIcon(Component owner, Graphics graphics, int x, int y) {
        Graphics2D copy = (Graphics2D) graphics.create();
        copy.translate(x, y);
        UIScale.scaleGraphics(copy);
        ScenePainter.smooth(copy);
        painter.accept(owner, copy);
        copy.dispose();
    }

    @Override
    public int getIconWidth() {
        return UIScale.scale(width);
    }

    @Override
    public int getIconHeight() {
        return UIScale.scale(height);
    }

    @Override
    public Icon getDisabledIcon() {
        return this;
    }
}
