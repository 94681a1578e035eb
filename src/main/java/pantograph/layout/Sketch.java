package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import pantograph.model.Connector;
import pantograph.model.Node;

/**
 * A diagram that comes from text, and so has no positions yet. Its shapes have their sizes, except for containers.
 *
 * @param ownFlows for containers that run another way than the rest; honoured if no connector crosses their edge
 */
public record Sketch(
        List<Node> shapes, List<Link> links, Arrangement flow, Map<String, Arrangement> ownFlows, List<Rank> ranks) {
    /** Shapes that belong in one layer. It is honoured among those that have the same parent. */
    public record Rank(List<String> shapes, Place place) {
        public enum Place {
            ANY,
            FIRST,
            LAST
        }
    }
    /** What a connector means to the layout. */
    public enum Role {
        /** Its end comes in a later layer than its start. */
        ORDERING,
        /** The same, but it is not drawn. */
        UNSEEN,
        /** It is drawn, wherever its shapes come to lie. */
        LOOSE
    }

    public record Link(Node node, Role role) {
        Connector connector() {
            return node.connector();
        }
    }

    /** ELK follows a chain of shapes by recursion. */
    private static final long STACK_BYTES = 256L << 20;

    /** The shapes in their places, and then the connectors. It gives up soon after {@code cancelled} turns true. */
    public List<Node> laidOut(BooleanSupplier cancelled) {
        FutureTask<List<Node>> work = new FutureTask<>(() -> SketchLayout.of(this, cancelled));
        Thread thread = new Thread(null, work, "Layout", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return work.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        }
    }
}
