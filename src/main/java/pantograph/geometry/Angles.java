package pantograph.geometry;

/** Trigonometry in degrees that is exact at quarter turns, so level edges stay level. */
public final class Angles {
    private Angles() {}

    public static double sin(double degrees) {
        double angle = normalize(degrees);
        return angle == 180 ? 0 : Math.sin(Math.toRadians(angle));
    }

    public static double cos(double degrees) {
        double angle = normalize(degrees);
        return Math.abs(angle) == 90 ? 0 : Math.cos(Math.toRadians(angle));
    }

    public static double tan(double degrees) {
        double angle = Math.IEEEremainder(degrees, 180);
        return Math.abs(angle) == 45 ? Math.signum(angle) : Math.tan(Math.toRadians(angle));
    }

    /** The same direction, above -180 and up to 180. */
    public static double normalize(double degrees) {
        if (degrees > -180 && degrees <= 180) {
            return degrees;
        }
        double angle = Math.IEEEremainder(degrees, 360);
        return angle == -180 ? 180 : angle + 0.0;
    }
}
