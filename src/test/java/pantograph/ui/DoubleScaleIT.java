package pantograph.ui;

/** At 200%, which Java does by scaling the graphics. */
class DoubleScaleIT extends ScaledWindowTestBase {
    static {
        System.setProperty("sun.java2d.uiScale", "2");
    }

    @Override
    double scale() {
        return 2;
    }
}
