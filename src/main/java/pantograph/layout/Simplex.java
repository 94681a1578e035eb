package pantograph.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.common.networksimplex.NEdge;
import org.eclipse.elk.alg.common.networksimplex.NGraph;
import org.eclipse.elk.alg.common.networksimplex.NNode;
import org.eclipse.elk.alg.common.networksimplex.NetworkSimplex;

/** Finds whole numbers that keep given distances and are otherwise as close as can be, by ELK's network simplex. */
final class Simplex {
    /** The pull of all variables to one end together. It is less than any weight, so it only breaks ties. */
    private static final double TIE_BREAK = 0.02;

    private record Constraint(int lesser, int greater, int distance, double weight) {}

    private final List<Constraint> constraints = new ArrayList<>();
    private final BooleanSupplier cancelled;
    private int variables;

    Simplex(BooleanSupplier cancelled) {
        this.cancelled = cancelled;
    }

    int variable() {
        return variables++;
    }

    /** Each unit of their distance costs {@code weight}. The constraints must form no cycle. */
    void keepApart(int lesser, int greater, double distance, double weight) {
        constraints.add(new Constraint(lesser, greater, (int) Math.ceil(distance), weight));
    }

    /** Pulls {@code other} towards {@code one + offset}, from either side. */
    void align(int one, int other, double offset, double weight) {
        int helper = variable();
        keepApart(helper, one, Math.max(0, Math.rint(-offset)), weight);
        keepApart(helper, other, Math.max(0, Math.rint(offset)), weight);
    }

    /** Of the best solutions, that with the least numbers. */
    int[] lowest() {
        return solve(true);
    }

    /** Halfway between the lowest and the highest of the best solutions. It is as good, and centres what has a choice. */
    double[] balanced() {
        int[] lowest = solve(true);
        int[] highest = solve(false);
        return IntStream.range(0, variables)
                .mapToDouble(i -> (lowest[i] + (double) highest[i]) / 2)
                .toArray();
    }

    private int[] solve(boolean low) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        NGraph graph = new NGraph();
        List<NNode> nodes = IntStream.range(0, variables)
                .mapToObj(i -> NNode.of().create(graph))
                .toList();
        NNode wall = NNode.of().create(graph);
        for (Constraint each : constraints) {
            NEdge.of()
                    .source(nodes.get(each.lesser))
                    .target(nodes.get(each.greater))
                    .delta(each.distance)
                    .weight(each.weight)
                    .create();
        }
        for (NNode node : nodes) {
            NEdge.of()
                    .source(low ? wall : node)
                    .target(low ? node : wall)
                    .delta(0)
                    .weight(TIE_BREAK / variables)
                    .create();
        }
        NetworkSimplex.forGraph(graph)
                .withBalancing(false)
                .withIterationLimit(20 * variables)
                .execute(new Checkpoints(cancelled));
        return nodes.stream().mapToInt(node -> node.layer).toArray();
    }
}
