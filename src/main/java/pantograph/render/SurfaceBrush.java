package pantograph.render;

import pantograph.geometry.Affine;
import java.awt.geom.AffineTransform;
import pantograph.geometry.Box;
import java.awt.Color;
import pantograph.model.Content;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import pantograph.geometry.path.Outline;
import java.awt.Paint;
import pantograph.model.style.Pen;
import pantograph.text.Piece;
import pantograph.text.PlacedLabel;
import java.awt.geom.Point2D;
import java.awt.RadialGradientPaint;
/** Paints on a surface through Java2D, in the space that {@code toDevice} leads from. */
record SurfaceBrush(Surface surface, Lighting lighting, Affine toDevice) implements Brush {
    SurfaceBrush {
        surface.use(toDevice);
    }

    @Override
    public void fill(Outline outline, Ink ink, Box box, double opacity) {
        surface.faded(opacity, () -> surface.fill(outline, box, Paints.of(ink, box, lighting)));
    }

    @Override
    public void stroke(Outline outline, Ink ink, Box box, Pen pen) {
        surface.stroke(outline, box, pen, Paints.of(ink, box, lighting));
    }

    @Override
    public void picture(Content.Image image) {
        Pictures.paint(image, toDevice, surface);
        surface.use(toDevice);
    }

    @Override
    public void letters(Piece piece, PlacedLabel label) {
        Color color = lighting.show(piece.style().color());
        if (surface.isHuge(label.ink())) {
            surface.fill(Outline.of(piece.glyphs()), label.ink(), color);
        } else {
            surface.fill(piece.glyphs(), color);
        }
    }

}
