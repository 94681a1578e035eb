package pantograph.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pantograph.edit.tree.Limb;
import pantograph.edit.tree.Trees;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;

/**
 * The rule that a tidy tree stays tidy when one of its shapes changes size or some are deleted. The children of a deleted
 * shape move up to its parent. A tree in which a shape has been moved by hand is no longer tidy, and is left alone.
 */
final class TidyTrees {
    private TidyTrees() {}

    static Page apply(Edit start) {
        Scene before = start.sceneBefore();
        List<Difference.Change> moved = start.difference().changes().stream()
                .filter(change -> change.moved()
                        && !change.after().isConnector()
                        && !change.after().hasChildren())
                .toList();
        Stream<Node> resized = moved.stream()
                .filter(change -> moved.size() == 1 && change.isResized())
                .map(Difference.Change::before);
        Set<String> seen = new HashSet<>();
        Edit edit = start;
        for (Node shape :
                Stream.concat(resized, start.difference().removed().stream()).toList()) {
            if (!before.connectorsOn(shape.id()).isEmpty() && seen.add(shape.id())) {
                Optional<Limb> tree = Trees.laidOutAround(before, shape.id());
                tree.ifPresent(found -> found.all().forEach(limb -> seen.add(limb.shape())));
                if (tree.isPresent()
                        && !tree.get().limbs().isEmpty()
                        && isFree(tree.get(), edit)
                        && tree.get().isTidy(before)) {
                    edit = edit.then(kept(tree.get(), edit));
                }
            }
        }
        return edit.after();
    }

    /** Whether the edit has left the root, and each shape that remains with its connector and parent; and none is locked. */
    private static boolean isFree(Limb tree, Edit edit) {
        Page after = edit.after();
        // A group that was dissolved has not been deleted: its shapes are still there.
        boolean dissolved = tree.all()
                .filter(limb -> !after.contains(limb.shape()))
                .flatMap(limb -> edit.before().node(limb.shape()).children().stream())
                .anyMatch(child -> after.contains(child.id()));
        return !dissolved
                && after.contains(tree.shape())
                && tree.all()
                        .filter(limb -> after.contains(limb.shape()))
                        .allMatch(limb -> !after.isLocked(limb.shape())
                                && Objects.equals(after.parentOf(limb.shape()), after.parentOf(tree.shape())))
                && tree.all().allMatch(limb -> keepsItsConnector(limb, edit));
    }

    private static boolean keepsItsConnector(Limb limb, Edit edit) {
        String id = limb.connector();
        if (id == null || !edit.after().contains(id)) {
            return id == null || !edit.after().contains(limb.shape());
        }
        return !edit.after().isLocked(id)
                && edit.after().node(id).content().equals(edit.before().node(id).content());
    }

    private static Page kept(Limb whole, Edit edit) {
        Limb tree = whole;
        List<String> loose = new ArrayList<>();
        for (Limb gone :
                whole.all().filter(limb -> !edit.after().contains(limb.shape())).toList()) {
            tree = tree.replacing(gone.shape(), Limb::limbs);
            Optional.ofNullable(gone.connector()).filter(edit.after()::contains).ifPresent(loose::add);
        }
        return tree.tidied(edit.shapes()).removeAll(loose);
    }
}
