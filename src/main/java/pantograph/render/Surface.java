package pantograph.render;

import static java.util.Objects.requireNonNull;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.style.Pen;
import pantograph.scene.SceneNode;
import pantograph.text.TextBlock;

/** A place to paint: a part of device space, reached through Java2D and, if it is an image, directly too. */
final class Surface {
    /** Outlines larger than this many pixels are cut down first. */
    private static final double HUGE = 20_000;

    /** Java2D draws no stroke thinner than this many pixels. */
    private static final double THINNEST = 0.125;

    private final Supplier<Graphics2D> opening;
    private final Affine deviceToGraphics;
    private final Box area;
    private final @Nullable SmallShapes small;
    private @Nullable Graphics2D opened;
    private Affine localToDevice = Affine.IDENTITY;
    private float opacity = 1;

    private Surface(Supplier<Graphics2D> opening, Affine deviceToGraphics, Box area, @Nullable SmallShapes small) {
        this.opening = opening;
        this.deviceToGraphics = deviceToGraphics;
        this.area = area;
        this.small = small;
    }

    static Surface of(Graphics2D graphics, Box deviceArea) {
        return new Surface(() -> graphics, Affine.IDENTITY, deviceArea, null);
    }

    /** Over {@code area} of an opaque or premultiplied image whose corner is at {@code origin} in device space. */
    static Surface of(BufferedImage image, Rectangle area, java.awt.Point origin, Lighting lighting) {
        Supplier<Graphics2D> opening = () -> {
            Graphics2D graphics = image.createGraphics();
            graphics.clipRect(area.x - origin.x, area.y - origin.y, area.width, area.height);
            return graphics;
        };
        return new Surface(
                opening,
                Affine.translate(-origin.x, -origin.y),
                Box.of(area),
                new SmallShapes(new Pixels(image, area, origin), lighting));
    }

    /** A surface over a new transparent image of the pixels in {@code area}, and that image. */
    record Layer(Surface surface, BufferedImage image, Affine imageToDevice) {
        static Layer over(Box area, Lighting lighting) {
            Rectangle pixels = area.toAwt().getBounds();
            pixels.setSize(Math.max(1, pixels.width), Math.max(1, pixels.height));
            BufferedImage image = new BufferedImage(pixels.width, pixels.height, BufferedImage.TYPE_INT_ARGB_PRE);
            return new Layer(
                    Surface.of(image, pixels, pixels.getLocation(), lighting),
                    image,
                    Affine.translate(pixels.x, pixels.y));
        }

        /** Erases the rest. A clip of Java2D's would have jagged edges, and small shapes are painted past it. */
        void keepInside(Outline clip, Affine clipToDevice) {
            Layer mask = over(surface.area, Lighting.DAY);
            mask.surface.use(clipToDevice);
            mask.surface.fill(clip, clip.bounds(), Color.BLACK);
            Graphics2D graphics = image.createGraphics();
            graphics.setComposite(AlphaComposite.DstIn);
            graphics.drawImage(mask.image, 0, 0, null);
            graphics.dispose();
        }
    }

    /** Opened on first use: a tile of nothing but small shapes never needs it. */
    private Graphics2D graphics() {
        if (opened == null) {
            opened = opening.get();
            ScenePainter.smooth(opened);
        }
        opened.setComposite(opacity == 1 ? AlphaComposite.SrcOver : AlphaComposite.SrcOver.derive(opacity));
        return opened;
    }

    Box area() {
        return area;
    }

    boolean takesSpecks() {
        return small != null;
    }

    void paint(Speck speck, Affine toDevice) {
        requireNonNull(small).paint(speck, toDevice, opacity);
    }

    /** True if the shape was small enough to be painted directly. */
    boolean paintSmall(SceneNode node, Affine nodeToDevice) {
        return small != null && small.paintBody(node, nodeToDevice, opacity);
    }

    boolean paintSmall(TextBlock block, Affine blockToDevice) {
        return small != null && small.paintText(block, blockToDevice, opacity);
    }

    /** Sets the space of what is painted next. */
    void use(Affine matrix) {
        localToDevice = matrix;
        graphics().setTransform(matrix.then(deviceToGraphics).toAwt());
    }

    /** Paints {@code work} with each mark fainter by {@code factor}. */
    void faded(double factor, Runnable work) {
        float before = opacity;
        opacity *= (float) factor;
        work.run();
        opacity = before;
    }

    void image(BufferedImage image, Affine imageToDevice) {
        use(imageToDevice);
        graphics().drawImage(image, 0, 0, null);
    }

    void fill(Shape shape, Paint paint) {
        graphics().setPaint(paint);
        graphics().fill(shape);
    }

    /** {@code box} holds the outline. */
    void fill(Outline outline, Box box, Paint paint) {
        fill(isHuge(box) ? VisiblePart.ofArea(outline, localView()) : outline.toAwt(), paint);
    }

    void stroke(Outline outline, Box box, Pen pen, Paint paint) {
        double stretch = localToDevice.largestStretch();
        double period = pen.period() * stretch;
        if (period > 0 && period < 1) {
            // Dashes finer than a pixel cost without end and look like a fainter line.
            faded(0.6, () -> stroke(outline, box, pen.withDashes(List.of()), paint));
            return;
        }
        List<VisiblePart.Run> runs = isHuge(box)
                ? VisiblePart.ofCurves(outline, localView().grown(pen.reach()))
                : List.of(new VisiblePart.Run(outline.toAwt(), 0));
        if (ThinStroke.isNeeded(pen, localToDevice)) {
            ThinStroke thin =
                    new ThinStroke(pen, localToDevice, (part, share) -> faded(share, () -> fill(part, paint)));
            runs.forEach(thin::paint);
            return;
        }
        faded(Math.min(1, pen.width() * stretch / THINNEST), () -> {
            Graphics2D graphics = graphics();
            graphics.setPaint(paint);
            for (VisiblePart.Run run : runs) {
                graphics.setStroke(pen.toAwt(run.travelled()));
                graphics.draw(run.path());
            }
        });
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
