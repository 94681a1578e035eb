package pantograph.format.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.format.graph.GraphPages;

/** A graph as its file states it. */
final class DotGraph {
    /** The graph itself, or a subgraph. */
    static final class Part {
        final String name;
        final @Nullable Part outer;
        final Attributes own;
        final Attributes forNodes;
        final Attributes forEdges;
        final Set<Vertex> vertices = new LinkedHashSet<>();
        private final Map<String, Part> innerByName = new HashMap<>();

        Part(String name, @Nullable Part outer) {
            this.name = name;
            this.outer = outer;
            this.own = new Attributes();
            this.forNodes = outer == null ? new Attributes() : outer.forNodes.with(own);
            this.forEdges = outer == null ? new Attributes() : outer.forEdges.with(own);
            if (outer != null) {
                own.putAll(outer.own);
                own.put("rank", new Attributes.Value("", false));
            }
        }

        boolean isCluster() {
            return outer != null
                    && (name.toLowerCase(Locale.ROOT).startsWith("cluster")
                            || (!name.isEmpty() && own.flag("cluster", false)));
        }

        /** This or the nearest part around it that is drawn as a frame; the graph if there is none. */
        Part frame() {
            return outer == null || isCluster() ? this : outer.frame();
        }

        boolean isWithin(Part other) {
            return equals(other) || (outer != null && outer.isWithin(other));
        }
    }

    static final class Vertex {
        final String name;
        final Attributes attributes;
        Part frame;

        Vertex(String name, Part part) {
            this.name = name;
            this.attributes = part.forNodes.with(new Attributes());
            this.frame = part.frame();
        }
    }

    /** {@code port} is a field's name, a compass point, or both with a colon between; it may be empty. */
    record Terminal(Vertex vertex, String port) {}

    record Edge(Terminal tail, Terminal head, Attributes attributes) {}

    final boolean directed;
    final boolean strict;
    final Part whole;
    final List<Part> parts = new ArrayList<>();
    final Map<String, Vertex> vertices = new LinkedHashMap<>();
    final List<Edge> edges = new ArrayList<>();

    private final Map<Object, Edge> edgesByEnds = new HashMap<>();

    DotGraph(String name, boolean directed, boolean strict) {
        this.whole = new Part(name, null);
        this.directed = directed;
        this.strict = strict;
    }

    /** A name that is used again opens the same subgraph, but only directly within the same one. */
    Part part(String name, Part outer) {
        Part part = name.isEmpty() ? null : outer.innerByName.get(name);
        if (part == null) {
            part = new Part(name, outer);
            parts.add(part);
            outer.innerByName.put(name, part);
            checkSize();
        }
        return part;
    }

    /** A node goes into the first cluster that names it, or one inside that. */
    Vertex mention(String name, Part part) {
        Vertex vertex = vertices.computeIfAbsent(name, first -> new Vertex(name, part));
        if (part.frame().isWithin(vertex.frame)) {
            vertex.frame = part.frame();
        }
        for (Part holder = part; holder != null; holder = holder.outer) {
            holder.vertices.add(vertex);
        }
        checkSize();
        return vertex;
    }

    void connect(Terminal tail, Terminal head, Attributes defaults, Attributes attributes) {
        List<Vertex> ends = List.of(tail.vertex, head.vertex);
        Edge edge = new Edge(tail, head, defaults.with(attributes));
        // Two statements mean one edge in a strict graph, or if they give it the same key.
        String key = attributes.get("key", "");
        Edge earlier = strict || !key.isEmpty()
                ? edgesByEnds.putIfAbsent(List.of(directed ? ends : Set.copyOf(ends), strict ? "" : key), edge)
                : null;
        if (earlier == null) {
            edges.add(edge);
        } else {
            earlier.attributes.putAll(attributes);
        }
        checkSize();
    }

    private void checkSize() {
        GraphPages.checkSize(vertices.size() + edges.size() + parts.size() / 4);
    }
}
