package pantograph.scene;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.DoubleStream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.LabelSlot;
import pantograph.model.link.Routing;
import pantograph.route.Negotiation;
import pantograph.text.PlacedLabel;

/** One label of a connector, which looks for the nearest place where it lies on nothing. */
final class LabelSite implements Negotiation.Party<LabelSite.Spot> {
    private static final double ON_A_LABEL = 1500;
    private static final double NEAR_A_LABEL = 16;
    private static final double ON_A_BEND = 12;
    private static final double ON_ITS_OWN_LINE = 120;

    private static final double BESIDE_TWO_LINES = 100;

    /** Labels nearer than this read as one. */
    private static final double GAP = 6 + 1e-4;

    /**
     * @param text in the connector's space
     * @param cost of the place, and of the shapes and lines there
     */
    record Spot(Point centre, boolean usual, Box text, Affine localToPage, double cost, Box box)
            implements BoxTree.Item {}

    private final String connector;
    private final LabelTrack track;
    private final Affine localToPage;
    private final Affine pageToLocal;
    private final Outline line;
    private final Clutter clutter;
    private final Box box;
    private final Spot usual;
    private final Spot first;
    private final double[] precedence;

    LabelSite(Scene scene, SceneNode node, LabelSlot slot, PlacedLabel label) {
        this.connector = node.id();
        this.track = LabelTrack.of(node.node(), slot, requireNonNull(node.route()), label);
        this.localToPage = scene.page().localToPage(connector);
        this.pageToLocal = localToPage.inverse().orElseThrow();
        this.line = node.outline();
        Box reach = track.reach().grown(GAP);
        this.box = localToPage.map(reach);
        this.clutter = track.isMovable() ? new Clutter(scene, connector, localToPage, reach) : new Clutter();
        this.usual = spotAt(track.usualPlace(), true);
        this.first = hasChoice() ? choose(List.of()) : usual;
        // The label of a short connector has the fewest places to go to.
        Point centre = localToPage.map(usual.centre);
        this.precedence = DoubleStream.of(
                        slot == LabelSlot.MAIN ? 1 : 0, track.course().length(), centre.x(), centre.y())
                .map(number -> Numbers.roundTo(number, 1e-3) + 0.0)
                .toArray();
    }

    static String idOf(String connector, LabelSlot slot) {
        return slot + " " + connector;
    }

    static String connectorOf(String id) {
        return id.substring(id.indexOf(' ') + 1);
    }

    @Override
    public String id() {
        return idOf(connector, track.slot());
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public Spot first() {
        return first;
    }

    @Override
    public boolean hasChoice() {
        return track.isMovable() && !clutter.isHopeless();
    }

    @Override
    public double[] precedence() {
        return precedence;
    }

    @Override
    public Spot choose(List<Spot> others) {
        List<Box> taken = others.stream()
                .map(other -> other.localToPage.then(pageToLocal).map(other.text))
                .toList();
        Spot best = usual;
        double least = usual.cost + clashes(usual.text, taken);
        for (LabelTrack.Place place : least == 0 ? List.<LabelTrack.Place>of() : track.otherPlaces()) {
            if (place.cost() >= least) {
                break;
            }
            Spot spot = spotAt(place, false);
            double cost = spot.cost + clashes(spot.text, taken);
            if (cost < least) {
                least = cost;
                best = spot;
            }
        }
        return best;
    }

    private static double clashes(Box text, List<Box> taken) {
        double cost = 0;
        for (Box other : taken) {
            if (other.meets(text.grown(GAP))) {
                cost += other.meets(text.grown(GAP / 4)) ? ON_A_LABEL : NEAR_A_LABEL;
            }
        }
        return cost;
    }

    private Spot spotAt(LabelTrack.Place place, boolean isUsual) {
        Box text = track.textAt(place.centre());
        double own = place.onLine() ? costOfBends(text) : costBeside(text);
        return new Spot(
                place.centre(),
                isUsual,
                text,
                localToPage,
                place.cost() + own + clutter.costOf(text),
                localToPage.map(text.grown(GAP)));
    }

    /** The gap that a label cuts would hide a bend. */
    private double costOfBends(Box text) {
        Box hidden = text.grown(2 * GAP);
        boolean bends = track.node().connector().routing() != Routing.CURVED
                && track.course().points().stream()
                        .skip(1)
                        .limit(track.course().points().size() - 2L)
                        .anyMatch(hidden::contains);
        return bends ? ON_A_BEND : 0;
    }

    /** Beside a trunk or a crossing, a label could belong to the other line. */
    private double costBeside(Box text) {
        Point foot = track.course().at(track.course().distanceAlong(text.centre()));
        return (line.crosses(text) ? ON_ITS_OWN_LINE : 0) + (clutter.hasLineAt(foot) ? BESIDE_TWO_LINES : 0);
    }
}
