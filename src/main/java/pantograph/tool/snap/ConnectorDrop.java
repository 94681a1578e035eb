package pantograph.tool.snap;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.edit.Splicing;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.tool.Workbench;
import pantograph.tool.input.Modifiers;

/** Lets a shape that is being dragged fall into the connector that passes through its middle. */
public final class ConnectorDrop {
    public static final String HINT = "Drop it to put it into the connector. Ctrl leaves the connector as it is.";

    /** From the middle of the shape, in screen pixels. */
    private static final double REACH = 16;

    private final Workbench bench;
    private final Scene before;
    private @Nullable String secondId;
    private boolean active;

    public ConnectorDrop(Workbench bench) {
        this.bench = bench;
        this.before = bench.editor().scene();
    }

    /** Whether the last step split a connector. */
    public boolean isActive() {
        return active;
    }

    public Outcome applied(Outcome dragged, Modifiers held) {
        Page page = dragged.page();
        Optional<Node> shape = dragged.selection()
                .only()
                .filter(any -> !held.ctrl() && !before.connectors().isEmpty())
                .map(page::node)
                .filter(node -> Splicing.canInsert(before, node));
        Optional<String> connector = shape.map(node ->
                        page.localToPage(node.id()).map(node.content().box().centre()))
                .flatMap(centre -> Splicing.connectorAt(
                        before, centre, REACH * bench.viewport().pixel()))
                .filter(id -> fits(page, shape.orElseThrow().id(), id));
        active = connector.isPresent();
        if (!active) {
            return dragged;
        }
        secondId = secondId == null ? bench.ids().freshOn(page) : secondId;
        return new Outcome(
                Splicing.split(
                        before,
                        page,
                        connector.orElseThrow(),
                        shape.orElseThrow().id(),
                        secondId),
                dragged.selection());
    }

    /** A shape that is turned against the connector is more likely in its way than a step in it. */
    private static boolean fits(Page page, String shape, String connector) {
        return !page.isWithin(connector, shape)
                && page.localToPage(connector)
                        .inverse()
                        .filter(pageToLocal ->
                                page.localToPage(shape).then(pageToLocal).keepsAxes())
                        .isPresent();
    }
}
