package pantograph.render;

import java.awt.AlphaComposite;
import java.awt.Composite;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.style.Pen;

/** A place to paint: a {@link Graphics2D} and the part of device space that it stands for. */
final class Surface {
    /** Outlines larger than this many pixels are cut down first. */
    private static final double HUGE = 20_000;

    private final Graphics2D graphics;
    private final Affine deviceToGraphics;
    private final Box area;
    private Affine localToDevice = Affine.IDENTITY;

    Surface(Graphics2D graphics, Affine deviceToGraphics, Box area) {
        this.graphics = graphics;
        this.deviceToGraphics = deviceToGraphics;
        this.area = area;
        ScenePainter.smooth(graphics);
    }

    /** A surface over a new transparent image of the pixels in {@code area}, and that image. */
    record Layer(Surface surface, BufferedImage image, Affine imageToDevice) {
        static Layer over(Box area) {
            Rectangle pixels = area.toAwt().getBounds();
            BufferedImage image = new BufferedImage(
                    Math.max(1, pixels.width), Math.max(1, pixels.height), BufferedImage.TYPE_INT_ARGB_PRE);
            Surface surface =
                    new Surface(image.createGraphics(), Affine.translate(-pixels.x, -pixels.y), Box.of(pixels));
            return new Layer(surface, image, Affine.translate(pixels.x, pixels.y));
        }
    }

    Box area() {
        return area;
    }

    /** Sets the space of what is painted next. */
    void use(Affine matrix) {
        localToDevice = matrix;
        graphics.setTransform(matrix.then(deviceToGraphics).toAwt());
    }

    /** Paints {@code work} with each mark fainter by {@code opacity}. */
    void faded(double opacity, Runnable work) {
        Composite before = graphics.getComposite();
        float alpha = before instanceof AlphaComposite composite ? composite.getAlpha() : 1;
        graphics.setComposite(AlphaComposite.SrcOver.derive((float) (alpha * opacity)));
        work.run();
        graphics.setComposite(before);
    }

    void image(BufferedImage image, Affine imageToDevice) {
        use(imageToDevice);
        graphics.drawImage(image, 0, 0, null);
    }

    void fill(Shape shape, Paint paint) {
        graphics.setPaint(paint);
        graphics.fill(shape);
    }

    /** {@code box} holds the outline. */
    void fill(Outline outline, Box box, Paint paint) {
        fill(isHuge(box) ? VisiblePart.ofArea(outline, localView()) : outline.toAwt(), paint);
    }

    void stroke(Outline outline, Box box, Pen pen, Paint paint) {
        double period = pen.period() * localToDevice.largestStretch();
        if (period > 0 && period < 1) {
            // Dashes finer than a pixel cost without end and look like a fainter line.
            faded(0.6, () -> stroke(outline, box, pen.withDashes(List.of()), paint));
            return;
        }
        graphics.setPaint(paint);
        List<VisiblePart.Run> runs = isHuge(box)
                ? VisiblePart.ofCurves(outline, localView().grown(pen.reach()))
                : List.of(new VisiblePart.Run(outline.toAwt(), 0));
        for (VisiblePart.Run run : runs) {
            graphics.setStroke(pen.toAwt(run.travelled()));
            graphics.draw(run.path());
        }
    }

    boolean isHuge(Box localBox) {
        return localToDevice.map(localBox).longerSide() > HUGE;
    }

    private Box localView() {
        return localToDevice
                .inverse()
                .map(deviceToLocal -> deviceToLocal.map(area.grown(4)))
                .orElse(Box.around(Point.ORIGIN, 0));
    }
}
