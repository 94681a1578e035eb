package pantograph.model.style;

/** A blurred copy of a shape beneath it, in the shape's local space. The blur is a standard deviation. */
public record Shadow(double x, double y, double blur, Rgba color) {
    public static final Shadow SOFT = new Shadow(2, 4, 4, new Rgba(0x40000000));

    /** How far from the shifted shape the blur still shows. */
    public double spread() {
        return 3 * blur;
    }

    public Shadow withOffset(double newX, double newY) {
        return new Shadow(newX, newY, blur, color);
    }

    public Shadow withBlur(double changed) {
        return new Shadow(x, y, changed, color);
    }

    public Shadow withColor(Rgba changed) {
        return new Shadow(x, y, blur, changed);
    }
}
