package pantograph.render;

/**
 * Paints one small rectangle or ellipse by working out, for each pixel, the share that its fill and stroke cover. One
 * object serves for all the shapes of a tile.
 */
final class Splat {
    /** Up to this many pixels across, a shape is its area shared among four pixels. */
    private static final float DOT = 1.0f;

    /** A round shape with a smaller radius is painted as the rectangle of the same area. */
    private static final float ROUND = 1.3f;

    private static final float SQUARED_CIRCLE = 0.8862f;

    /** A needle is an ellipse that is too thin to be measured from its edge, and too long to pass for a box. */
    private enum Form {
        BOX,
        ELLIPSE,
        NEEDLE
    }

    private final Pixels pixels;
    private int fill;
    private int stroke;
    private float fillOpacity;
    private float strokeOpacity;
    private int noise;

    // The shape in device space: its centre, its axes, the normals of its sides, and half its size and stroke along
    // each.
    private double centreX;
    private double centreY;
    private double a;
    private double b;
    private double c;
    private double d;
    private float acrossX;
    private float acrossY;
    private float downX;
    private float downY;
    private float halfWidth;
    private float halfHeight;
    private float rimAcross;
    private float rimDown;

    Splat(Pixels pixels) {
        this.pixels = pixels;
    }

    /** Colours as ARGB. {@code seed} varies the rounding from shape to shape. */
    void inks(int fillArgb, int strokeArgb, float opacity, int seed) {
        fill = fillArgb;
        stroke = strokeArgb;
        fillOpacity = (fillArgb >>> 24) * opacity / 255;
        strokeOpacity = (strokeArgb >>> 24) * opacity / 255;
        noise = Pixels.noiseFor(seed);
    }

    /** The middle of the next shape, and its axes as in a matrix. */
    void place(double x, double y, double a, double b, double c, double d) {
        centreX = x;
        centreY = y;
        this.a = a;
        this.b = b;
        this.c = c;
        this.d = d;
    }

    /** {@code radius} rounds the corners; infinity makes it an ellipse. */
    void paint(double width, double height, double radius, double strokeWidth) {
        double area = Math.abs(a * d - b * c);
        double outerWidth = width + strokeWidth;
        double outerHeight = height + strokeWidth;
        double reachX = (Math.abs(a) * outerWidth + Math.abs(c) * outerHeight) / 2;
        double reachY = (Math.abs(b) * outerWidth + Math.abs(d) * outerHeight) / 2;
        if (!(centreY + reachY + 1 > pixels.top && centreY - reachY - 1 < pixels.bottom && area > 0)) {
            return;
        }
        boolean ellipse = radius == Double.POSITIVE_INFINITY;
        if (reachX <= DOT / 2 && reachY <= DOT / 2) {
            double share = area * (ellipse ? Math.PI / 4 : 1);
            double hollow =
                    width > strokeWidth && height > strokeWidth ? (width - strokeWidth) * (height - strokeWidth) : 0;
            dot((float) (share * width * height), (float) (share * (outerWidth * outerHeight - hollow)));
            return;
        }
        double xLength = Math.sqrt(a * a + b * b);
        double yLength = Math.sqrt(c * c + d * d);
        acrossX = (float) (d / yLength);
        acrossY = (float) (-c / yLength);
        downX = (float) (-b / xLength);
        downY = (float) (a / xLength);
        halfWidth = (float) (width * area / yLength / 2);
        halfHeight = (float) (height * area / xLength / 2);
        rimAcross = (float) (strokeWidth * area / yLength / 2);
        rimDown = (float) (strokeWidth * area / xLength / 2);
        float corner = (float) Math.min(radius * Math.sqrt(area), Math.min(halfWidth, halfHeight));
        boolean needle = ellipse && corner < ROUND && Math.max(halfWidth, halfHeight) > 2 * ROUND;
        if (ellipse && corner < ROUND && !needle) {
            halfWidth *= SQUARED_CIRCLE;
            halfHeight *= SQUARED_CIRCLE;
            rimAcross *= SQUARED_CIRCLE;
            rimDown *= SQUARED_CIRCLE;
        }
        if (corner < ROUND && !needle && b == 0 && c == 0) {
            coverUpright();
        } else {
            cover(
                    reachX,
                    reachY,
                    corner < ROUND ? 0 : corner,
                    needle ? Form.NEEDLE : ellipse ? Form.ELLIPSE : Form.BOX);
        }
    }

    /** The commonest case, in which what a pixel gets is the product of its column's share and its row's. */
    private void coverUpright() {
        int firstColumn = Math.max(pixels.left, floor(centreX - halfWidth - rimAcross));
        int lastColumn = Math.min(pixels.right - 1, floor(centreX + halfWidth + rimAcross));
        int lastRow = Math.min(pixels.bottom - 1, floor(centreY + halfHeight + rimDown));
        int firstRow = Math.max(pixels.top, floor(centreY - halfHeight - rimDown));
        for (int column = firstColumn; column <= lastColumn; column++) {
            float across = Math.abs((float) (column + 0.5 - centreX));
            float outer = overlap(across, halfWidth + rimAcross);
            float inner = overlap(across, halfWidth - rimAcross);
            float body = overlap(across, halfWidth);
            for (int row = firstRow; row <= lastRow; row++) {
                float down = Math.abs((float) (row + 0.5 - centreY));
                put(
                        column,
                        row,
                        body * overlap(down, halfHeight),
                        outer * overlap(down, halfHeight + rimDown) - inner * overlap(down, halfHeight - rimDown));
            }
        }
    }

    private static int floor(double value) {
        return (int) Math.floor(value);
    }

    private void dot(float fillArea, float strokeArea) {
        int x = (int) Math.floor(centreX - 0.5);
        int y = (int) Math.floor(centreY - 0.5);
        float toRight = (float) (centreX - 0.5 - x);
        float below = (float) (centreY - 0.5 - y);
        for (int i = 0; i < 4; i++) {
            int column = x + (i & 1);
            int row = y + (i >> 1);
            if (column >= pixels.left && column < pixels.right && row >= pixels.top && row < pixels.bottom) {
                float weight = ((i & 1) == 0 ? 1 - toRight : toRight) * (i < 2 ? 1 - below : below);
                put(column, row, weight * fillArea, weight * strokeArea);
            }
        }
    }

    private void cover(double reachX, double reachY, float corner, Form form) {
        int firstColumn = Math.max(pixels.left, (int) Math.floor(centreX - reachX - 0.2));
        int lastColumn = Math.min(pixels.right - 1, (int) Math.floor(centreX + reachX + 0.2));
        int lastRow = Math.min(pixels.bottom - 1, (int) Math.floor(centreY + reachY + 0.2));
        for (int row = Math.max(pixels.top, (int) Math.floor(centreY - reachY - 0.2)); row <= lastRow; row++) {
            float dy = (float) (row + 0.5 - centreY);
            for (int column = firstColumn; column <= lastColumn; column++) {
                float dx = (float) (column + 0.5 - centreX);
                float across = Math.abs(dx * acrossX + dy * acrossY);
                float down = Math.abs(dx * downX + dy * downY);
                if (form == Form.NEEDLE) {
                    coverNeedle(column, row, across, down);
                } else if (corner == 0) {
                    coverSquare(column, row, across, down);
                } else if (form == Form.ELLIPSE) {
                    coverRound(
                            column,
                            row,
                            outsideEllipse(across, down),
                            rimFacing(across * halfHeight * halfHeight, down * halfWidth * halfWidth));
                } else {
                    coverRounded(column, row, across - halfWidth + corner, down - halfHeight + corner, corner);
                }
            }
        }
    }

    private void coverSquare(int column, int row, float across, float down) {
        float outer = overlap(across, halfWidth + rimAcross) * overlap(down, halfHeight + rimDown);
        if (outer > 0) {
            float inner = overlap(across, halfWidth - rimAcross) * overlap(down, halfHeight - rimDown);
            put(column, row, overlap(across, halfWidth) * overlap(down, halfHeight), outer - inner);
        }
    }

    private void coverNeedle(int column, int row, float across, float down) {
        float outer = inNeedle(across, down, halfWidth + rimAcross, halfHeight + rimDown);
        if (outer > 0) {
            put(
                    column,
                    row,
                    inNeedle(across, down, halfWidth, halfHeight),
                    outer - inNeedle(across, down, halfWidth - rimAcross, halfHeight - rimDown));
        }
    }

    /** As a bar that is as thick as the ellipse is in the middle of what the pixel has of its length. */
    private float inNeedle(float across, float down, float halfAcross, float halfDown) {
        boolean level = halfWidth > halfHeight;
        float along = level ? across : down;
        float halfLength = level ? halfAcross : halfDown;
        float inside = overlap(along, halfLength);
        if (inside == 0) {
            return 0;
        }
        float share = Math.min(along, halfLength - inside / 2) / halfLength;
        return inside
                * overlap(
                        level ? down : across, (level ? halfDown : halfAcross) * (float) Math.sqrt(1 - share * share));
    }

    /** How much of a pixel at this distance from the middle lies within {@code half} of the middle. */
    private static float overlap(float distance, float half) {
        float most = half < 0.5f ? 2 * half : 1;
        float share = half + 0.5f - distance;
        return share <= 0 || half <= 0 ? 0 : share < most ? share : most;
    }

    private void coverRound(int column, int row, float outside, float rim) {
        if (outside < 0.5f + rim) {
            put(column, row, unit(0.5f - outside), unit(0.5f + rim - outside) - unit(0.5f - rim - outside));
        }
    }

    private static float unit(float value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    /** The distance beyond the edge, to first order: right near the edge, which is where it matters. */
    private float outsideEllipse(float across, float down) {
        float u = across / halfWidth;
        float v = down / halfHeight;
        float level = (float) Math.sqrt(u * u + v * v);
        float slope = (float) Math.sqrt(u * u / (halfWidth * halfWidth) + v * v / (halfHeight * halfHeight));
        return slope == 0 ? -Math.min(halfWidth, halfHeight) : (level - 1) * level / slope;
    }

    /** {@code u} and {@code v} are measured from the centre of the corner's arc. */
    private void coverRounded(int column, int row, float u, float v, float corner) {
        if (u > 0 && v > 0) {
            coverRound(column, row, (float) Math.sqrt(u * u + v * v) - corner, rimFacing(u, v));
        } else {
            coverRound(column, row, (u > v ? u : v) - corner, u > v ? rimAcross : rimDown);
        }
    }

    /** Half the stroke's width where the edge faces this way. It varies under an uneven scale. */
    private float rimFacing(float across, float down) {
        float both = across * across + down * down;
        return both == 0 ? rimAcross : (across * across * rimAcross + down * down * rimDown) / both;
    }

    private void put(int column, int row, float fillCoverage, float strokeCoverage) {
        pixels.blend(column, row, fill, fillCoverage * fillOpacity, stroke, strokeCoverage * strokeOpacity, noise);
    }
}
