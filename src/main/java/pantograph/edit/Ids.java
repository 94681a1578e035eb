package pantograph.edit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import pantograph.model.Connector;
import pantograph.model.DimensionLine;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.End;

/** Makes ids. They are random, not counted, so that shapes added on two branches of a file do not collide. */
public final class Ids {
    private static final int LENGTH = 8;

    private final Random random;

    public Ids(Random random) {
        this.random = random;
    }

    public String freshOn(Page page) {
        return fresh(page::contains);
    }

    public String fresh(Predicate<String> taken) {
        while (true) {
            StringBuilder id = new StringBuilder().append((char) ('a' + random.nextInt(26)));
            while (id.length() < LENGTH) {
                id.append(Character.forDigit(random.nextInt(36), 36));
            }
            if (!taken.test(id.toString())) {
                return id.toString();
            }
        }
    }

    /** Copies of the trees in which every node has an id that is new to the page. Connectors follow their shapes. */
    List<Node> renewed(Page page, List<Node> trees) {
        Set<String> given = new HashSet<>();
        Map<String, String> renamed = new HashMap<>();
        trees.forEach(tree ->
                tree.forEachInTree(node -> renamed.put(node.id(), fresh(id -> page.contains(id) || !given.add(id)))));
        // A copied dimension lets go of what is not copied with it.
        List<Node> own = trees.stream()
                .map(tree -> tree.mapTree(node -> withHolders(node, id -> renamed.containsKey(id) ? id : "")))
                .toList();
        return renamed(own, id -> requireNonNull(renamed.get(id)));
    }

    public static List<Node> renamed(List<Node> trees, UnaryOperator<String> name) {
        UnaryOperator<End> rebind = end -> end.node() == null
                ? end
                : end.withAttachment(end.attachment().rebound(name.apply(requireNonNull(end.node()))));
        UnaryOperator<Node> rename = node -> Connector.change(
                withHolders(node.withId(name.apply(node.id())), name), connector -> connector.withEnds(rebind));
        return trees.stream().map(tree -> tree.mapTree(rename)).toList();
    }

    private static Node withHolders(Node node, UnaryOperator<String> name) {
        return DimensionLine.of(node)
                .map(line -> node.withContent(
                        line.withSpots(spot -> spot.node().isEmpty() ? spot : spot.boundTo(name.apply(spot.node())))))
                .orElse(node);
    }
}
