package pantograph.geometry;

/** A direction and a length. Unlike a {@link Point}, it is not changed by a translation. */
public record Vec(double x, double y) {
    public static final Vec ZERO = new Vec(0, 0);

    public Vec {
        x += 0.0;
        y += 0.0;
    }

    public static Vec polar(double length, double degrees) {
        return new Vec(length * Angles.cos(degrees), length * Angles.sin(degrees));
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    public double cross(Vec other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    /** Degrees clockwise from the x axis. */
    public double angle() {
        return Math.toDegrees(Math.atan2(y, x));
    }

    /** This direction with length 1; zero stays zero. */
    public Vec unit() {
        double length = length();
        return length == 0 ? ZERO : new Vec(x / length, y / length);
    }

    /** Turned a quarter clockwise on screen. */
    public Vec perpendicular() {
        return new Vec(-y, x);
    }
}
