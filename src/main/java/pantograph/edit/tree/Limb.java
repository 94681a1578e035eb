package pantograph.edit.tree;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Room;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.link.Side;
import pantograph.scene.Scene;

/**
 * A shape of a tree on the page, with all that hangs on it.
 *
 * @param connector the one that leads to it; null for the root
 * @param side of its parent that it is on; for the root, where a first child would go
 */
public record Limb(String shape, @Nullable String connector, Side side, List<Limb> limbs) {
    /** This limb, and then all that hang on it. */
    public Stream<Limb> all() {
        return Stream.concat(Stream.of(this), limbs.stream().flatMap(Limb::all));
    }

    public Optional<Limb> find(String id) {
        return all().filter(limb -> limb.shape.equals(id)).findFirst();
    }

    public Optional<Limb> parentOf(String id) {
        return all().filter(limb -> limb.limbs.stream().anyMatch(child -> child.shape.equals(id)))
                .findFirst();
    }

    public Limb withLimbs(List<Limb> changed) {
        return new Limb(shape, connector, side, changed);
    }

    /** The tree with other limbs in place of the one that has this shape, which must not be the root. */
    public Limb replacing(String id, Function<Limb, List<Limb>> change) {
        return withLimbs(limbs.stream()
                .flatMap(limb ->
                        limb.shape.equals(id) ? change.apply(limb).stream() : Stream.of(limb.replacing(id, change)))
                .toList());
    }

    /** The tree with one more limb at the end of a shape's. */
    public Limb adding(String parent, Limb child) {
        return shape.equals(parent)
                ? withLimbs(Stream.concat(limbs.stream(), Stream.of(child)).toList())
                : withLimbs(
                        limbs.stream().map(limb -> limb.adding(parent, child)).toList());
    }

    /** Whether each shape is where {@link #tidied} would put it. */
    public boolean isTidy(Scene scene) {
        return steps(scene).values().stream().allMatch(step -> step.length() < 0.75);
    }

    /** The page with the root where it is, the other shapes in their tidy places, and each connector on its sides. */
    public Page tidied(Scene scene) {
        Page page = scene.page();
        for (Map.Entry<String, Vec> step : steps(scene).entrySet()) {
            if (step.getValue().length() > 1e-6) {
                page = Transforms.move(
                        page, List.of(step.getKey()), page.parentToPage(shape).map(step.getValue()));
            }
        }
        for (Limb parent : all().toList()) {
            for (Limb limb : parent.limbs) {
                page = page.update(
                        requireNonNull(limb.connector),
                        link -> Connector.change(
                                link,
                                old -> old.withWaypoints(List.of())
                                        .attached(true, new Attachment.Floating(parent.shape, limb.side))
                                        .attached(false, new Attachment.Floating(limb.shape, limb.side.opposite()))));
            }
        }
        return page;
    }

    /** By how much each shape has to move, in their parent's space. */
    private Map<String, Vec> steps(Scene scene) {
        Affine pageToPlane = scene.page().parentToPage(shape).inverse().orElse(Affine.IDENTITY);
        Map<String, Box> rooms =
                all().collect(Collectors.toMap(Limb::shape, limb -> Room.ofShape(scene, limb.shape, pageToPlane)));
        Vec origin = requireNonNull(rooms.get(shape)).centre().minus(Point.ORIGIN);
        Map<String, Vec> steps = new LinkedHashMap<>();
        for (Side flow : Side.values()) {
            Limb half =
                    withLimbs(limbs.stream().filter(limb -> limb.side == flow).toList());
            TidyTree.of(half.branch(scene.page(), rooms), flow)
                    .forEach((id, box) -> steps.put(
                            id,
                            box.centre()
                                    .plus(origin)
                                    .minus(requireNonNull(rooms.get(id)).centre())));
        }
        return steps;
    }

    private TidyTree.Branch branch(Page page, Map<String, Box> rooms) {
        Box room = requireNonNull(rooms.get(shape));
        Vec label = connector == null ? Vec.ZERO : Room.ofLabels(page.node(connector), side);
        return new TidyTree.Branch(
                shape,
                new Vec(room.width(), room.height()),
                label,
                limbs.stream().map(limb -> limb.branch(page, rooms)).toList());
    }
}
