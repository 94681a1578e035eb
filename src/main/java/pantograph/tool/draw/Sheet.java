package pantograph.tool.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.edit.shape.Outlines;
import pantograph.edit.shape.Reparenting;
import pantograph.edit.shape.TextFit;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Unit;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Drafting;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Marquee;
import pantograph.tool.Plane;
import pantograph.tool.Tool;
import pantograph.tool.Viewport;
import pantograph.tool.Workbench;

/**
 * The space in which a new shape is laid out: level with the screen, and in the units of the group that it goes into,
 * so that its stroke and text come out the size of its siblings'.
 */
public final class Sheet {
    /** Between the places that are tried for a shape made by keyboard, in pixels. */
    private static final Vec PITCH = new Vec(160, 120);

    private final Workbench bench;
    private final Outcome start;

    private final String id;
    /** Whether it is the very space of the group. */
    private final boolean inPlane;

    private final Affine sheetToPage;
    private final Affine pageToSheet;

    public Sheet(Workbench bench) {
        this(bench, Plane.PAGE);
    }

    /** For the drawing tools: inside a turned or skewed group, that group's own space. */
    static Sheet inPlane(Workbench bench) {
        return new Sheet(bench, Plane.of(bench));
    }

    private Sheet(Workbench bench, Plane plane) {
        this.bench = bench;
        this.start = bench.editor().current();
        this.id = bench.ids().freshOn(start.page());
        Affine parentToPage = start.page().localToPage(parent());
        double unit = Numbers.tidyFactor(parentToPage.meanStretch());
        this.inPlane = plane.own() && parent() != null;
        this.sheetToPage = plane.own()
                ? plane.planeToPage()
                : Affine.rotate(-bench.viewport().camera().turn()).thenScale(unit);
        this.pageToSheet = sheetToPage.inverse().orElseThrow();
    }

    /** The entered group, unless what went into it could not be seen or clicked. */
    public static @Nullable String parentForNew(Outcome now) {
        String scope = now.selection().scope();
        Page page = now.page();
        boolean usable = page.localToPage(scope).isInvertible()
                && page.chain(scope).stream()
                        .noneMatch(node -> node.marks().hidden()
                                || node.marks().locked()
                                || !node.clip().isEmpty());
        return usable ? scope : null;
    }

    private @Nullable String parent() {
        return parentForNew(start);
    }

    public Point fromPage(Point pagePoint) {
        return pageToSheet.map(pagePoint).tidied();
    }

    /** The page length of one unit of the sheet. */
    public double unit() {
        return sheetToPage.largestStretch();
    }

    boolean liesAlongPage() {
        return inPlane || sheetToPage.keepsAxes();
    }

    /** A node with the remembered look and its box's corner at a sheet point. */
    public Node node(Content content, Point corner) {
        return bench.styles().dressed(Node.of(id, content).withTransform(Transform.at(corner.x(), corner.y())));
    }

    /** A path with curves given on the sheet. */
    Node path(Outline outline) {
        return Outlines.withOutline(node(new Content.Path(outline), Point.ORIGIN), outline);
    }

    /** The page with the node on it, selected. */
    public Outcome with(Node node) {
        Node placed = inPlane
                ? node
                : Reparenting.fromPage(start.page(), parent(), Reparenting.carried(node, sheetToPage))
                        .withStyle(node.style());
        // A container goes to the back, or it would hide the connectors that cross it.
        return node.isContainer()
                ? Outcome.selecting(start.page().insert(parent(), 0, List.of(placed)), List.of(id))
                : Outcome.adding(start.page(), parent(), List.of(placed));
    }

    /** Makes the node one undo step, and goes back to the Select tool. */
    void finish(String name, Node node) {
        bench.editor().apply(name, with(node));
        bench.tool().set(Tool.SELECT);
    }

    /** A library shape with the remembered look, centred on a page point. */
    public Node sample(Node sample, Point pageCentre) {
        Drafting drafting = start.page().setup().drafting();
        // On a page without a scale, a centimetre is a pixel.
        double size = sample.content().isLifeSize() && drafting.isMeasured() ? Unit.CM.pixels() / drafting.scale() : 1;
        Node fitted = TextFit.fitted(bench.styles()
                .dressed(pantograph.model.Stretching.locally(sample, size, size).withId(id)));
        Box box = fitted.content().box();
        Point corner =
                fromPage(pageCentre).plus(-box.width() / 2, -box.height() / 2).tidied();
        return fitted.withTransform(Transform.at(corner.x(), corner.y()));
    }

    /** A box of this size around a page point, on the grid. Far from 100% zoom it is scaled by powers of ten. */
    Box usualBox(Point pageCentre, double width, double height) {
        double factor = Numbers.decimalStep(3.5 * bench.viewport().pixel() / unit());
        Point corner = fromPage(pageCentre)
                .plus(-width * factor / 2, -height * factor / 2)
                .roundedTo(10 * factor);
        return Box.sized(corner.x(), corner.y(), width * factor, height * factor);
    }

    /** The free place nearest to the middle of the view, beside it rather than below. */
    Point freeSpot() {
        Viewport viewport = bench.viewport();
        Box screen = viewport.camera().screen();
        List<Point> spots = new ArrayList<>();
        for (int row = -4; row <= 4; row++) {
            for (int column = -4; column <= 4; column++) {
                spots.add(screen.centre().plus(PITCH.x() * column, PITCH.y() * row));
            }
        }
        Comparator<Point> readingOrder = Comparator.comparingDouble(
                spot -> spot.distanceTo(screen.centre().plus(1, 0.5))
                        + Math.abs(spot.y() - screen.centre().y()));
        return viewport.toPage(spots.stream()
                .filter(spot -> screen.grown(-PITCH.y() / 2).contains(spot) && isFree(spot))
                .min(readingOrder)
                .orElse(screen.centre()));
    }

    private boolean isFree(Point screenPoint) {
        Box room = Box.sized(screenPoint.x() - 70, screenPoint.y() - 45, 140, 90);
        return new Marquee(bench.viewport().camera().pageToScreen(), room, true)
                .select(bench.editor().scene(), null)
                .isEmpty();
    }
}
