package pantograph.scene;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.route.Wire;

/** The areas of a page that look different in two scenes. */
public final class Damage {
    private final Consumer<Box> areas;

    private int room;

    private Damage(int most, Consumer<Box> areas) {
        this.room = most;
        this.areas = areas;
    }

    /** Reports boxes in the space that the matrix leads to. False, having stopped, if there are more than {@code most}. */
    public static boolean between(Scene before, Scene after, Affine pageToTarget, int most, Consumer<Box> areas) {
        Damage damage = new Damage(most, areas);
        damage.compareChildren(before.root(), after.root(), pageToTarget);
        return damage.room >= 0;
    }

    private void compareChildren(SceneNode before, SceneNode after, Affine localToTarget) {
        before.children().compareTo(after.children(), (key, old, fresh) -> {
            if (room < 0) {
                return;
            }
            if (old != null && fresh != null && looksTheSameItself(old, fresh)) {
                compareChildren(old, fresh, localToTarget.times(fresh.localToParent()));
                return;
            }
            room--;
            Stream.of(old, fresh).filter(Objects::nonNull).forEach(node -> report(node, localToTarget));
        });
    }

    /** A connector is reported run by run, as the box around a long one is mostly empty. */
    private void report(SceneNode node, Affine parentToTarget) {
        Wire wire = node.wire();
        if (!node.isVisible()) {
            return;
        }
        if (wire == null || node.node().hasChildren() || node.node().style().shadow() != null) {
            areas.accept(parentToTarget.map(node.box()));
            return;
        }
        Affine localToTarget = parentToTarget.times(node.localToParent());
        double margin = node.node().style().strokeReach();
        wire.artwork()
                .all()
                .plus(wire.line())
                .segments()
                .forEach(
                        segment -> areas.accept(localToTarget.map(segment.hull().grown(margin))));
        node.labels().values().forEach(label -> areas.accept(localToTarget.map(label.reach())));
    }

    private static boolean looksTheSameItself(SceneNode old, SceneNode fresh) {
        return old.node().equalsApartFromChildren(fresh.node())
                && Objects.equals(old.route(), fresh.route())
                && (!old.node().isGroup() || old.labels().equals(fresh.labels()));
    }
}
