package pantograph.edit;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.scene.Scene;

/** Keeps connectors right when the shapes that they are bound to go, are copied or move. */
public final class Links {
    private static final double LOOSE_LENGTH = 60;

    private Links() {}

    /** {@code after} with each end whose shape has gone left free, where it was in {@code before}. */
    public static Page released(Scene before, Page after) {
        return released(new Edit(before, after));
    }

    static Page released(Edit edit) {
        Scene before = edit.sceneBefore();
        Page after = edit.after();
        Stream<Node> recomposed = edit.difference().changes().stream()
                .map(Difference.Change::before)
                .filter(node -> node.content().composite().isPresent());
        List<String> orphans = Stream.concat(edit.difference().removed().stream(), recomposed)
                .flatMap(node -> before.connectorsOn(node.id()).stream())
                .distinct()
                .filter(after::contains)
                .toList();
        return after.updateEach(
                orphans, node -> freed(node, before, after.localToPage(node.id()), end -> isLost(end, after)));
    }

    private static boolean isLost(End end, Page page) {
        String id = requireNonNull(end.node());
        return !page.contains(id)
                || (page.node(id).content().composite().isPresent()
                        && page.part(id, end.attachment().part()).isEmpty());
    }

    /** The connector with each bound end that is {@code lost} left free, where the scene has it. */
    public static Node freed(Node node, Scene scene, Affine localToPage, Predicate<End> lost) {
        Affine pageToLocal = localToPage.inverse().orElse(Affine.IDENTITY);
        return Connector.change(node, connector -> {
            Connector changed = connector;
            for (boolean atStart : new boolean[] {true, false}) {
                if (connector.end(atStart).node() != null && lost.test(connector.end(atStart))) {
                    changed = changed.attached(
                            atStart,
                            new Attachment.Free(pageToLocal
                                    .map(scene.route(node.id()).tip(atStart))
                                    .tidied()));
                }
            }
            return changed;
        });
    }

    /** The page with every end in the selection that is bound to something outside it left free, ready to be copied. */
    static Page selfContained(Scene scene, Selection selection) {
        Page page = scene.page();
        List<String> inside = scene.connectors().stream()
                .filter(id -> selection.covers(page, id))
                .toList();
        return page.updateEach(
                inside,
                node -> freed(node, scene, page.localToPage(node.id()), end -> !selection.covers(page, end.node())));
    }

    /** The connectors with waypoints that are not selected but have both ends in the selection, and so should move too. */
    public static List<String> followers(Scene scene, Selection selection) {
        Page page = scene.page();
        return scene.connectors().stream()
                .filter(id -> !selection.covers(page, id))
                .filter(id -> {
                    Connector connector = page.node(id).connector();
                    return !connector.waypoints().isEmpty()
                            && selection.covers(page, connector.from().node())
                            && selection.covers(page, connector.to().node());
                })
                .toList();
    }

    /** The innermost node that holds both ends of a connector; with a free end, the plain parent that it has. */
    public static @Nullable String homeOf(Page page, Connector connector, @Nullable String parent) {
        String from = connector.from().node();
        String to = connector.to().node();
        return from == null || to == null
                ? Containers.outside(page, parent)
                : Selection.commonParent(page, List.of(from, to));
    }

    /** A connector that lies loose or in a container goes to the one that holds both its ends. One in a group stays. */
    public static Page rehomed(Page page, Collection<String> connectors) {
        Page changed = page;
        for (String id : connectors.stream().sorted(page.paintOrder()).toList()) {
            String parent = changed.parentOf(id);
            String home = homeOf(changed, changed.node(id).connector(), parent);
            boolean sameLevel = Objects.equals(Containers.outside(changed, home), Containers.outside(changed, parent));
            if (sameLevel
                    && !Objects.equals(home, parent)
                    && !changed.isWithin(home, id)
                    && !changed.isLocked(home)
                    && changed.localToPage(home).isInvertible()) {
                Node moved = Reparenting.seenFrom(changed, id, home);
                changed = changed.remove(id).add(home, List.of(moved));
            }
        }
        return changed;
    }

    /** Frees each end that names a missing node or another connector, and says so. */
    public static Page repaired(Page page, Consumer<String> warnings) {

        Predicate<End> isBroken = end -> end.node() != null
                && (!page.contains(requireNonNull(end.node()))
                        || page.node(requireNonNull(end.node())).isConnector());
        List<String> broken = page.idsWhere(node -> node.isConnector()
                && (isBroken.test(node.connector().from())
                        || isBroken.test(node.connector().to())));
        if (broken.isEmpty()) {
            return page;
        }
        Scene scene = Scene.of(page);
        return page.updateEach(
                broken,
                node -> Connector.change(node, connector -> {
                    Connector changed = connector;
                    for (boolean atStart : new boolean[] {true, false}) {
                        if (isBroken.test(connector.end(atStart))) {
                            warnings.accept("on the page \"" + page.setup().name() + "\", the connector \"" + node.id()
                                    + "\" names \"" + connector.end(atStart).node()
                                    + "\", which is not a shape there; that end is now free");
                            changed = changed.attached(
                                    atStart, looseEnd(scene, node.id(), changed.end(!atStart), isBroken));
                        }
                    }
                    return changed;
                }));
    }

    /** A little to the right of the other end, where it will be noticed. */
    private static Attachment looseEnd(Scene scene, String id, End other, Predicate<End> isBroken) {
        String target = other.node();
        Point beside = other.attachment() instanceof Attachment.Free free ? free.point() : Point.ORIGIN;
        if (target != null && !isBroken.test(other) && !scene.pageBounds(target).isEmpty()) {
            beside = scene.page()
                    .localToPage(id)
                    .inverse()
                    .orElse(Affine.IDENTITY)
                    .map(scene.pageBounds(target).at(1, 0.5));
        }
        return new Attachment.Free(beside.plus(LOOSE_LENGTH, 0).tidied());
    }
}
