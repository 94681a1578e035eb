package pantograph.format.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Parts;
import pantograph.model.Resources;

/**
 * Shapes and the connectors between them, as a text could state them.
 *
 * @param members by id or by name, a container before what is in it
 * @param leftOut the ids of the nodes that no text can hold, such as pictures and loose lines
 */
public record Drawn(Map<String, Member> members, List<Edge> edges, List<String> leftOut) {
    public static Drawn of(Draft draft) {
        return new Drawn(
                draft.members(), draft.connectors().stream().map(Edge::of).toList(), List.of());
    }

    /** Of a whole page, by id. Those that are {@code named} count whatever they look like. */
    public static Drawn of(Page page, Set<String> named) {
        List<Node> connectors =
                page.idsWhere(Node::isConnector).stream().map(page::node).toList();
        Set<String> wanted = new HashSet<>(named);
        connectors.stream()
                .map(node -> node.connector().targets())
                .filter(targets -> targets.size() == 2)
                .forEach(wanted::addAll);
        Drawn drawn = new Drawn(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        page.children().forEach(node -> drawn.collect(node, "", wanted));
        for (Node connector : connectors) {
            // An end on something inside a shape counts as one on that shape.
            List<String> ends = connector.connector().targets().stream()
                    .filter(page::contains)
                    .flatMap(target -> page.chain(target).stream()
                            .map(Node::id)
                            .filter(drawn.members::containsKey)
                            .reduce((outer, inner) -> inner)
                            .stream())
                    .toList();
            if (ends.size() == 2) {
                drawn.edges.add(new Edge(connector, ends.get(0), ends.get(1)));
            } else {
                drawn.leftOut.add(connector.id());
            }
        }
        return drawn;
    }

    private void collect(Node node, String parent, Set<String> wanted) {
        Content content = node.content();
        boolean isShape = content.hasParts()
                || (content.hasInside()
                        && !content.isFreeText()
                        && !content.isPicture()
                        && !(content.isPath() && node.label().isEmpty()));
        if (node.isConnector()) {
            return;
        }
        if (wanted.contains(node.id()) || (isShape && !node.marks().hidden())) {
            members.put(node.id(), new Member(node, parent));
            node.children().stream()
                    .filter(any -> node.isContainer())
                    .forEach(child -> collect(child, node.id(), wanted));
        } else if (node.isGroup()) {
            node.children().forEach(child -> collect(child, parent, wanted));
        } else {
            leftOut.add(node.id());
        }
    }

    public Node node(String key) {
        return requireNonNull(members.get(key), key).node();
    }

    public String parentOf(String key) {
        return requireNonNull(members.get(key), key).parent();
    }

    /** What is in a container that is dropped moves up to the next. */
    public Drawn only(Predicate<String> kept) {
        Map<String, Member> rest = new LinkedHashMap<>();
        members.forEach((key, member) -> {
            if (kept.test(key)) {
                rest.put(
                        key,
                        new Member(
                                member.node(),
                                Stream.iterate(member.parent(), this::parentOf)
                                        .filter(parent -> parent.isEmpty() || rest.containsKey(parent))
                                        .findFirst()
                                        .orElseThrow()));
            }
        });
        return new Drawn(
                rest,
                edges.stream()
                        .filter(edge -> rest.containsKey(edge.from()) && rest.containsKey(edge.to()))
                        .toList(),
                leftOut);
    }

    /** These members, and all that are connected to them or inside them, however indirectly. */
    public Set<String> reachedFrom(Collection<String> start) {
        Map<String, List<String>> next = new HashMap<>();
        BiConsumer<String, String> join = (from, to) ->
                next.computeIfAbsent(from, first -> new ArrayList<>()).add(to);
        edges.forEach(edge -> {
            join.accept(edge.from(), edge.to());
            join.accept(edge.to(), edge.from());
        });
        members.forEach((key, member) -> join.accept(member.parent(), key));
        Set<String> reached = new HashSet<>(start);
        for (Deque<String> waiting = new ArrayDeque<>(start); !waiting.isEmpty(); ) {
            next.getOrDefault(waiting.remove(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(waiting::add);
        }
        return reached;
    }

    /** Under other keys. */
    public Drawn renamed(Map<String, String> names) {
        UnaryOperator<String> name = key -> key.isEmpty() ? key : requireNonNull(names.get(key));
        Map<String, Member> named = new LinkedHashMap<>();
        members.forEach(
                (key, member) -> named.put(name.apply(key), new Member(member.node(), name.apply(member.parent()))));
        return new Drawn(
                named,
                edges.stream()
                        .map(edge -> new Edge(edge.node(), name.apply(edge.from()), name.apply(edge.to())))
                        .toList(),
                leftOut);
    }

    /** Its label; for a group or a table, all the text in it, a line for each. */
    public static String textOf(Node shape, Resources resources) {
        List<Node> holders = new ArrayList<>(List.of(shape));
        if (shape.label().isEmpty() && !shape.isContainer()) {
            holders.addAll(
                    shape.content().hasParts()
                            ? Parts.all(shape.content(), resources).values()
                            : List.of());
            shape.children().forEach(child -> child.forEachInTree(holders::add));
        }
        return holders.stream()
                .map(node -> node.label().text().plain())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
