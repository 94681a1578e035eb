package pantograph.edit.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pantograph.edit.shape.Room;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.link.Side;
import pantograph.scene.Scene;

/** Finds the tree that a shape is part of. Nothing in a drawing marks a tree: it is shapes of one parent, and connectors. */
public final class Trees {
    /** Walks are recursive, and are made at each key while a label is typed. */
    private static final int MOST_SHAPES = 500;

    private final Scene scene;
    private final Predicate<Connector> counts;
    private final Set<String> seen = new HashSet<>();

    private Trees(Scene scene, Predicate<Connector> counts) {
        this.scene = scene;
        this.counts = counts;
    }

    /** By all connectors. Empty if they close a cycle, or two of them lead to one shape. */
    public static Optional<Limb> drawnAround(Scene scene, String shape) {
        return new Trees(scene, connector -> true).around(shape);
    }

    /** By the connectors that run from one side to the facing one, as those of a tree that was laid out do. */
    public static Optional<Limb> laidOutAround(Scene scene, String shape) {
        return new Trees(scene, connector -> sideOf(connector).isPresent()).around(shape);
    }

    private static Optional<Side> sideOf(Connector connector) {
        return connector.from().attachment() instanceof Attachment.Floating start
                        && connector.to().attachment() instanceof Attachment.Floating end
                        && start.side() != null
                        && start.side().opposite() == end.side()
                        && connector.waypoints().isEmpty()
                ? Optional.of(start.side())
                : Optional.empty();
    }

    private Optional<Limb> around(String shape) {
        String root = shape;
        for (int steps = 0; steps < MOST_SHAPES && !links(root, false).isEmpty(); steps++) {
            root = links(root, false).get(0).connector().targets().get(0);
        }
        List<Node> first = links(root, true);
        Side flow = commonSide(first);
        List<Limb> limbs = new ArrayList<>();
        seen.add(root);
        first.forEach(link -> limb(
                        link, sideOf(link.connector()).orElse(isOn(link, flow.opposite()) ? flow.opposite() : flow))
                .ifPresent(limbs::add));
        Limb tree = new Limb(root, null, flow, inOrder(limbs));
        boolean whole = seen.size() <= MOST_SHAPES
                && tree.all().allMatch(limb -> links(limb.shape(), false).size() == (limb.connector() == null ? 0 : 1));
        return Optional.of(tree).filter(any -> whole);
    }

    /** The side that the children are on; for a mind map, the right. */
    private Side commonSide(List<Node> links) {
        return links.stream()
                .flatMap(link -> sideOf(link.connector()).stream())
                .findFirst()
                .or(() -> Stream.of(Side.BOTTOM, Side.RIGHT, Side.TOP, Side.LEFT)
                        .filter(side -> links.stream().allMatch(link -> isOn(link, side)))
                        .findFirst())
                .orElse(Side.RIGHT);
    }

    private boolean isOn(Node link, Side side) {
        List<Box> ends = link.connector().targets().stream().map(this::roomOf).toList();
        return side.opposite()
                        .on(ends.get(1), Point.ORIGIN)
                        .minus(side.on(ends.get(0), Point.ORIGIN))
                        .dot(side.outward())
                > 0;
    }

    private Optional<Limb> limb(Node link, Side side) {
        String shape = link.connector().targets().get(1);
        if (seen.size() > MOST_SHAPES || !seen.add(shape)) {
            return Optional.empty();
        }
        List<Limb> limbs = new ArrayList<>();
        links(shape, true).forEach(next -> limb(next, side).ifPresent(limbs::add));
        return Optional.of(new Limb(shape, link.id(), side, inOrder(limbs)));
    }

    private List<Limb> inOrder(List<Limb> limbs) {
        return limbs.stream()
                .sorted(Comparator.comparingDouble(limb -> limb.side().isHorizontal()
                        ? roomOf(limb.shape()).centre().y()
                        : roomOf(limb.shape()).centre().x()))
                .toList();
    }

    private Box roomOf(String shape) {
        return Room.ofShape(
                scene, shape, scene.page().parentToPage(shape).inverse().orElse(Affine.IDENTITY));
    }

    /** The connectors from a shape to its siblings, or from them to it. */
    private List<Node> links(String shape, boolean leaving) {
        Page page = scene.page();
        return scene.connectorsOn(shape).stream()
                .map(page::node)
                .filter(link -> {
                    Connector connector = link.connector();
                    String other = connector.end(!leaving).node();
                    return counts.test(connector)
                            && connector.from().attachment().part().isEmpty()
                            && connector.to().attachment().part().isEmpty()
                            && shape.equals(connector.end(leaving).node())
                            && other != null
                            && !other.equals(shape)
                            && page.contains(other)
                            && Objects.equals(page.parentOf(other), page.parentOf(shape))
                            && !roomOf(other).isEmpty()
                            && !roomOf(shape).isEmpty();
                })
                .sorted(Comparator.comparing(Node::id, page.paintOrder()))
                .toList();
    }
}
