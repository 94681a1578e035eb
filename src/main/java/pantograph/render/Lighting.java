package pantograph.render;

import java.awt.Color;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.geom.Point2D;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;

/** How a drawing's colours are shown. Files and exports always hold the true ones. */
public enum Lighting {
    /** As they are. */
    DAY,
    /** Light and dark change places while hues stay, so that what was drawn for white paper reads on dark. */
    NIGHT;

    private static final int DARKEST = 0x1e;

    public Color show(Rgba color) {
        int argb = color.argb();
        if (this == DAY) {
            return new Color(argb, true);
        }
        int red = (argb >> 16) & 0xff;
        int green = (argb >> 8) & 0xff;
        int blue = argb & 0xff;
        double shift = 255 - 2 * (0.2126 * red + 0.7152 * green + 0.0722 * blue);
        return new Color(lifted(red + shift), lifted(green + shift), lifted(blue + shift), color.alpha());
    }

    private static int lifted(double channel) {
        return (int) Math.round(DARKEST + Numbers.clamp(channel, 0, 255) * (255 - DARKEST) / 255);
    }

    /** For a shape whose local box is {@code box}. */
    public Paint show(Ink ink, Box box) {
        if (!(ink instanceof Gradient gradient)) {
            return show(ink.mainColor());
        }
        Point2D from = new Point2D.Double(gradient.from().x(), gradient.from().y());
        Point2D to = new Point2D.Double(gradient.to().x(), gradient.to().y());
        double thinnest = box.longerSide() / 1000;
        Affine unitToLocal = Affine.scale(Math.max(thinnest, box.width()), Math.max(thinnest, box.height()))
                .thenTranslate(box.minX(), box.minY());
        if (from.distance(to) < 1e-9 || !unitToLocal.isInvertible()) {
            return show(gradient.lastColor());
        }
        int count = gradient.stops().size();
        float[] offsets = new float[count];
        Color[] colors = new Color[count];
        for (int i = 0; i < count; i++) {
            // Java2D refuses equal offsets, which make a hard edge.
            float step = 1e-6f;
            float offset = Math.min((float) gradient.stops().get(i).offset(), 1 - (count - 1 - i) * step);
            offsets[i] = i == 0 ? offset : Math.max(offset, Math.nextUp(offsets[i - 1]));
            colors[i] = show(gradient.stops().get(i).color());
        }
        MultipleGradientPaint.CycleMethod pad = MultipleGradientPaint.CycleMethod.NO_CYCLE;
        MultipleGradientPaint.ColorSpaceType srgb = MultipleGradientPaint.ColorSpaceType.SRGB;
        return gradient.kind() == Gradient.Kind.LINEAR
                ? new LinearGradientPaint(from, to, offsets, colors, pad, srgb, unitToLocal.toAwt())
                : new RadialGradientPaint(
                        from, (float) from.distance(to), from, offsets, colors, pad, srgb, unitToLocal.toAwt());
    }
}
