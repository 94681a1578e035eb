package pantograph.layout;

import java.util.List;
import java.util.function.Function;
import pantograph.model.Page;
import pantograph.scene.Tangle;

/** Tries several variants of a layout with their real routes, and keeps the tidiest. */
final class Trials {
    /** The number of variants times the number of edges stays under this. */
    private static final int EFFORT = 700;

    private static final int MOST_VARIANTS = 12;

    private Trials() {}

    /** The first round keeps the order of siblings, so a later one has to save a crossing to replace it. */
    static Page best(Graph graph, Function<Variant, Page> layout, Function<Page, Tangle> measure) {
        List<Variant.Style> styles = Variant.stylesFor(graph);
        int variants =
                Math.min(MOST_VARIANTS, EFFORT / Math.max(1, graph.edges().size()));
        Page best = layout.apply(new Variant(styles.get(0), 0));
        if (variants < 2) {
            return best;
        }
        Tangle least = measure.apply(best);
        int toBeat = Integer.MAX_VALUE;
        for (int i = 1; i < variants; i++) {
            toBeat = i == styles.size() ? least.crossings() : toBeat;
            if (toBeat == 0) {
                break;
            }
            Page page = layout.apply(new Variant(styles.get(i % styles.size()), i / styles.size()));
            Tangle tangle = measure.apply(page);
            if (tangle.crossings() < toBeat && tangle.cost() < least.cost()) {
                best = page;
                least = tangle;
            }
        }
        return best;
    }
}
