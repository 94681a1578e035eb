package pantograph.ui;

/** At 150%, which on Linux FlatLaf does by scaling every component. */
class FractionalScaleIT extends ScaledWindowTestBase {
    static {
        System.setProperty("flatlaf.uiScale", "1.5");
    }

    @Override
    double scale() {
        return 1.5;
    }
}
