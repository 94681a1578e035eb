package pantograph.tool.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.composite.table.Table;
import pantograph.edit.Links;
import pantograph.edit.Outcome;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Arrow;
import pantograph.model.link.Side;
import pantograph.scene.Scene;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.draw.Sheet;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.Snapper;

/** Dragging out a new connector. */
public final class Connecting extends Drag {
    static final String HINT =
            "Drop on a shape to float on it, or on a dot to fix it there. Shift takes the group, Ctrl leaves the end free.";

    private final Scene scene;
    private final Snapper snapper;
    private final String id;
    private final Landing from;
    private Landing to;
    private boolean hasLeftSource;

    Connecting(Workbench bench, Landing from) {
        super(bench);
        this.scene = bench.editor().scene();
        this.snapper = new Snapper(bench, Set.of());
        this.id = bench.ids().freshOn(start.page());
        this.from = from;
        this.to = from;
    }

    /** The page with a new connector in the innermost parent of both ends, along that parent's axes. */
    static Outcome adding(Workbench bench, Outcome now, String id, Landing from, Landing to) {
        Page page = now.page();
        String home = Links.homeOf(
                page,
                bench.styles().connector(from.attachment(Affine.IDENTITY), to.attachment(Affine.IDENTITY)),
                Sheet.parentForNew(now));
        Affine pageToHome = page.localToPage(home).inverse().orElse(Affine.IDENTITY);
        Connector connector = bench.styles().connector(from.attachment(pageToHome), to.attachment(pageToHome));
        if (from.target() != null && page.node(from.target()).content().isWired()) {
            connector = connector.withRounded(false).withEnds(end -> end.withArrow(Arrow.NONE));
        }
        boolean fromKey = isForeignKey(page, from);
        if (!from.part().isEmpty() && !to.part().isEmpty() && fromKey != isForeignKey(page, to)) {
            connector = connector
                    .withEnd(fromKey, end -> end.withArrow(Arrow.ZERO_OR_MANY))
                    .withEnd(!fromKey, end -> end.withArrow(Arrow.EXACTLY_ONE));
        }
        return Outcome.adding(page, home, List.of(bench.styles().dressed(Node.of(id, connector))));
    }

    /** A row that is marked so is the many of a relation, and gets the crow's foot. */
    private static boolean isForeignKey(Page page, Landing end) {
        return end.target() != null
                && Table.of(page.node(requireNonNull(end.target()))).stream()
                        .flatMap(table -> table.rows().stream())
                        .filter(row -> row.id().equals(end.part()))
                        .flatMap(row -> row.texts().stream())
                        .anyMatch(text -> text.matches("(.*\\W)?FK\\d?(\\W.*)?"));
    }

    /** Joins the selected shapes one to the next, in paint order. */
    public static Outcome chain(Workbench bench, List<String> shapes) {
        Outcome now = bench.editor().current();
        List<String> made = new ArrayList<>();
        for (int i = 1; i < shapes.size(); i++) {
            made.add(bench.ids().freshOn(now.page()));
            now = adding(
                    bench, now, made.get(i - 1), Landing.on(shapes.get(i - 1), null), Landing.on(shapes.get(i), null));
        }
        return Outcome.selecting(now.page(), made);
    }

    @Override
    protected Outcome step(Pointer pointer) {
        to = Landing.at(bench, scene, pointer, snapper);
        // Coming back to the shape makes a loop; not having left it yet makes nothing.
        hasLeftSource |= from.target() == null
                || !from.target().equals(to.target())
                || (!from.part().isEmpty() && !from.part().equals(to.part()))
                || (to.port() != null
                        && (from.port() != null ? !to.port().equals(from.port()) : isElsewhere(to.port())));
        return hasLeftSource ? adding(bench, start, id, from, to) : start;
    }

    /** Whether a port of the source is on another side than the dot that was pulled. */
    private boolean isElsewhere(Point port) {
        Vec outward = scene.page()
                .localToPage(from.target())
                .map(Side.facing(port.minus(new Point(0.5, 0.5))).outward());
        return !from.leaning().equals(Vec.ZERO) && outward.unit().dot(from.leaning()) < 0.7;
    }

    @Override
    protected String name() {
        return "Connect";
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        super.release(pointer);
        if (hasLeftSource) {
            bench.tool().set(Tool.SELECT);
            if (from.target() != null && to.target() == null && !pointer.held().ctrl()) {
                bench.looseEnd().set(Optional.of(id));
            }
        }
        return null;
    }

    @Override
    public void show(Overlay overlay) {
        snapper.show(overlay);
        to.show(overlay, scene);
        overlay.look(PointerLook.Kind.CROSSHAIR);
        overlay.hint(HINT);
    }
}
