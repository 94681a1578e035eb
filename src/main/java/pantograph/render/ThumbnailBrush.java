package pantograph.render;

import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.text.Piece;
import pantograph.text.PlacedLabel;

/** Paints so that outlines stay whole and clear however small the picture: none is thin, and none is pale. */
record ThumbnailBrush(SurfaceBrush plain, double thinnest) implements Brush {
    private static final double DARKENED = 0.72;

    @Override
    public void stroke(Outline outline, Ink ink, Box box, Pen pen) {
        double least = thinnest / Math.sqrt(Math.abs(plain.toDevice().determinant()));
        plain.stroke(outline, darkened(ink.mainColor()), box, pen.withWidth(Math.max(pen.width(), least)));
    }

    private static Rgba darkened(Rgba color) {
        int argb = color.argb() & 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            argb |= (int) (((color.argb() >> shift) & 0xff) * DARKENED) << shift;
        }
        return new Rgba(argb);
    }

    @Override
    public void fill(Outline outline, Ink ink, Box box, double opacity) {
        plain.fill(outline, ink, box, opacity);
    }

    @Override
    public void picture(Content.Image image) {
        plain.picture(image);
    }

    @Override
    public void letters(Piece piece, PlacedLabel label) {
        plain.letters(piece, label);
    }
}
