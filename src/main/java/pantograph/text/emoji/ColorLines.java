package pantograph.text.emoji;

import java.awt.Color;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.nio.ByteBuffer;
import java.util.TreeMap;
import pantograph.geometry.Numbers;

/** The colours and gradients of a font's {@code COLR} table, from the first palette of its {@code CPAL} table. */
record ColorLines(ByteBuffer colr, ByteBuffer palettes) {
    private static final int TEXT_COLOR = 0xffff;

    /** A number with 14 binary places. */
    double fraction(int at) {
        return colr.getShort(at) / 16384.0;
    }

    /** Where the 24-bit offset at {@code field} of a paint leads. */
    int follow(int paint, int field) {
        return paint + (colr.getInt(paint + field - 1) & 0xffffff);
    }

    Color color(int entry, double alpha) {
        int argb = entry == TEXT_COLOR
                ? 0xff000000
                : Integer.reverseBytes(palettes.getInt(palettes.getInt(8) + 4 * (palettes.getChar(12) + entry)));
        return new Color(
                ((int) Math.round((argb >>> 24) * Numbers.clamp(alpha, 0, 1)) << 24) | (argb & 0xffffff), true);
    }

    /** Of a paint in one of the formats 2 to 9. A sweep, which Java2D lacks, is its first colour. */
    Paint paint(int paint, AffineTransform toImage) {
        int format = colr.get(paint);
        if (format < 4) {
            return color(colr.getChar(paint + 1), fraction(paint + 3));
        }
        int line = follow(paint, 1);
        boolean linear = format < 6;
        float inner = linear ? 0 : colr.getChar(paint + 8) / Math.max(1f, colr.getChar(paint + 14));
        TreeMap<Float, Color> stops = new TreeMap<>();
        for (int i = 0; i < colr.getChar(line + 1); i++) {
            int stop = line + 3 + i * (format % 2 == 0 ? 6 : 10);
            stops.put(
                    (float) Numbers.clamp(inner + (1 - inner) * fraction(stop), 0, 1),
                    color(colr.getChar(stop + 2), fraction(stop + 4)));
        }
        Color first = stops.isEmpty() ? new Color(0, true) : stops.firstEntry().getValue();
        AffineTransform unit = linear ? linearSpace(paint) : radialSpace(paint);
        unit.preConcatenate(toImage);
        if (format > 7 || stops.size() < 2 || Math.abs(unit.getDeterminant()) < 1e-9) {
            return first;
        }
        float[] offsets = new float[stops.size()];
        stops.keySet().forEach(offset -> offsets[stops.headMap(offset).size()] = offset);
        Color[] colors = stops.values().toArray(Color[]::new);
        MultipleGradientPaint.CycleMethod cycle =
                switch (colr.get(line)) {
                    case 1 -> MultipleGradientPaint.CycleMethod.REPEAT;
                    case 2 -> MultipleGradientPaint.CycleMethod.REFLECT;
                    default -> MultipleGradientPaint.CycleMethod.NO_CYCLE;
                };
        MultipleGradientPaint.ColorSpaceType srgb = MultipleGradientPaint.ColorSpaceType.SRGB;
        Point2D origin = new Point2D.Double();
        return linear
                ? new LinearGradientPaint(origin, new Point2D.Double(1, 0), offsets, colors, cycle, srgb, unit)
                : new RadialGradientPaint(origin, 1, focus(paint), offsets, colors, cycle, srgb, unit);
    }

    /** The colour changes towards the second point, and stays the same towards the third. */
    private AffineTransform linearSpace(int paint) {
        double x = colr.getShort(paint + 4);
        double y = colr.getShort(paint + 6);
        return new AffineTransform(
                colr.getShort(paint + 8) - x,
                colr.getShort(paint + 10) - y,
                colr.getShort(paint + 12) - x,
                colr.getShort(paint + 14) - y,
                x,
                y);
    }

    private AffineTransform radialSpace(int paint) {
        double radius = colr.getChar(paint + 14);
        return new AffineTransform(radius, 0, 0, radius, colr.getShort(paint + 10), colr.getShort(paint + 12));
    }

    private Point2D focus(int paint) {
        double radius = colr.getChar(paint + 14);
        return new Point2D.Double(
                (colr.getShort(paint + 4) - colr.getShort(paint + 10)) / radius,
                (colr.getShort(paint + 6) - colr.getShort(paint + 12)) / radius);
    }
}
