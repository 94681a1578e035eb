package pantograph.render;

import java.awt.Color;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import pantograph.geometry.Box;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;

/** Inks in the terms of Java2D. */
public final class Paints {
    private Paints() {}

    /** For a shape whose local box is {@code box}. */
    public static Paint of(Ink ink, Box box, Lighting lighting) {
        if (!(ink instanceof Gradient gradient)) {
            return lighting.show(ink.mainColor());
        }
        if (gradient.isFlatOn(box)) {
            return lighting.show(gradient.lastColor());
        }
        int count = gradient.stops().size();
        float[] offsets = new float[count];
        Color[] colors = new Color[count];
        for (int i = 0; i < count; i++) {
            // Java2D refuses equal offsets, which make a hard edge.
            float step = 1e-6f;
            float offset = Math.min((float) gradient.stops().get(i).offset(), 1 - (count - 1 - i) * step);
            offsets[i] = i == 0 ? offset : Math.max(offset, Math.nextUp(offsets[i - 1]));
            colors[i] = lighting.show(gradient.stops().get(i).color());
        }
        Point2D origin = new Point2D.Double();
        Point2D focus = new Point2D.Double(
                gradient.unitFocus().x(), gradient.unitFocus().y());
        AffineTransform unitToLocal = gradient.unitToLocal(box).toAwt();
        MultipleGradientPaint.CycleMethod pad = MultipleGradientPaint.CycleMethod.NO_CYCLE;
        MultipleGradientPaint.ColorSpaceType srgb = MultipleGradientPaint.ColorSpaceType.SRGB;
        return gradient.kind() == Gradient.Kind.LINEAR
                ? new LinearGradientPaint(origin, new Point2D.Double(1, 0), offsets, colors, pad, srgb, unitToLocal)
                : new RadialGradientPaint(origin, 1, focus, offsets, colors, pad, srgb, unitToLocal);
    }
}
