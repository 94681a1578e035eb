package pantograph.layout;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.link.Side;

/**
 * What every layout works on, whether it comes from a page, DOT or Mermaid: sizes and edges, without positions.
 *
 * @param flow the side of a vertex that the next layer is on
 */
record Graph(List<Vertex> vertices, List<Edge> edges, List<Sketch.Rank> ranks, Side flow, Spacing spacing) {
    /**
     * A shape, or a cluster of them. A cluster's size is the least that it may have.
     *
     * @param padding how far a cluster reaches beyond its members, as a box around the origin
     * @param flow of a cluster that runs its own way
     */
    record Vertex(
            String id,
            Vec size,
            List<Vertex> members,
            Box padding,
            @Nullable Side flow) {
        static Vertex leaf(String id, Vec size) {
            return new Vertex(id, size, List.of(), Box.around(Point.ORIGIN, 0), null);
        }

        boolean isCluster() {
            return !members.isEmpty();
        }

        Vertex withMembers(List<Vertex> changed) {
            return new Vertex(id, size, changed, padding, flow);
        }

        /** This vertex, and then all that are in it. */
        Stream<Vertex> tree() {
            return Stream.concat(Stream.of(this), members.stream().flatMap(Vertex::tree));
        }

        Box padded(Box inside) {
            return new Box(
                    inside.minX() + padding.minX(),
                    inside.minY() + padding.minY(),
                    inside.maxX() + padding.maxX(),
                    inside.maxY() + padding.maxY());
        }

        private Vertex turned(Affine turn) {
            return new Vertex(
                    id,
                    turnedSize(size, turn),
                    members.stream().map(member -> member.turned(turn)).toList(),
                    turn.map(padding),
                    flow);
        }
    }

    /** One end of an edge. {@code port} is measured from the centre of the vertex, and is zero for an end that floats. */
    record Tip(String vertex, Vec port) {
        static Tip on(String vertex) {
            return new Tip(vertex, Vec.ZERO);
        }

        private Tip turned(Affine turn) {
            return new Tip(vertex, turn.map(port));
        }
    }

    /**
     * Its end comes in a later layer than its start, unless it closes a cycle.
     *
     * @param label the room that its label needs; zero if it has none
     * @param span how many layers later at least
     * @param weight how much it matters that it is straight
     */
    record Edge(String id, Tip from, Tip to, Vec label, int span, double weight) {
        Edge(String id, Tip from, Tip to, Vec label, int span) {
            this(id, from, to, label, span, 1);
        }

        Edge between(Tip start, Tip end) {
            return new Edge(id, start, end, label, span, weight);
        }

        Edge withLabel(Vec changed) {
            return new Edge(id, from, to, changed, span, weight);
        }

        Edge withWeight(double changed) {
            return new Edge(id, from, to, label, span, changed);
        }

        boolean isLabelled() {
            return !label.equals(Vec.ZERO);
        }
    }

    /** The gaps between shapes.
     *
     * @param orthogonal whether edges need channels to run across the flow in
     * @param keepsWays whether connectors will follow the ways that are found, or the editor will route them
     */
    record Spacing(double inLayer, double betweenLayers, boolean orthogonal, boolean keepsWays) {}

    Stream<Vertex> everyVertex() {
        return vertices.stream().flatMap(Vertex::tree);
    }

    Graph withParts(List<Vertex> someVertices, List<Edge> someEdges) {
        return new Graph(someVertices, someEdges, ranks, flow, spacing);
    }

    /** The algorithms all work from top to bottom. This matrix leads to that space, and keeps the first sibling first. */
    static Affine toDownward(Side flow) {
        return switch (flow) {
            case BOTTOM -> Affine.IDENTITY;
            case TOP -> Affine.scale(1, -1);
            case RIGHT -> Affine.SWAP_AXES;
            case LEFT -> Affine.SWAP_AXES.then(Affine.scale(1, -1));
        };
    }

    Graph downward() {
        Affine turn = toDownward(flow);
        return new Graph(
                vertices.stream().map(vertex -> vertex.turned(turn)).toList(),
                edges.stream()
                        .map(edge -> edge.between(edge.from.turned(turn), edge.to.turned(turn))
                                .withLabel(turnedSize(edge.label, turn)))
                        .toList(),
                ranks,
                Side.BOTTOM,
                spacing);
    }

    private static Vec turnedSize(Vec size, Affine turn) {
        return new Vec(Math.abs(turn.map(size).x()), Math.abs(turn.map(size).y()));
    }

    boolean isForest() {
        return edges.stream().map(edge -> edge.to.vertex).distinct().count() == edges.size();
    }
}
