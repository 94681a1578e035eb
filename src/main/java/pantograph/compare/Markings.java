package pantograph.compare;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Transform;
import pantograph.geometry.path.Outline;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.route.Wire;
import pantograph.scene.Part;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;
import pantograph.text.PlacedLabel;

/** The marks for the changes on one page, as nodes in its space: frames, badges, and ghosts of what was there. */
public final class Markings {
    private static final double MARGIN = 5;
    private static final int MOST_GHOST_PARTS = 400;
    private static final Style GHOST = Style.BARE
            .withStroke(Rgba.opaque(0x7d8490))
            .withPen(Pen.DEFAULT.withWidth(1).withDashes(List.of(4.0, 3.0)));

    private final Scene before;
    private final Scene after;
    private final Map<String, Change> changes = new HashMap<>();
    private final List<Node> ghosts = new ArrayList<>();
    private final List<Node> frames = new ArrayList<>();
    private final List<Node> badges = new ArrayList<>();

    /** The scenes show the two versions of one page. */
    public Markings(Comparison comparison, Scene before, Scene after) {
        this.before = before;
        this.after = after;
        Owner owner = new Owner(Owner.Type.PAGE, after.page().id());
        List<Change> own = comparison.changes().stream()
                .filter(change -> change.owner().equals(owner) && !change.id().isEmpty())
                .toList();
        own.forEach(change -> changes.put(change.id(), change));
        List<Change> all = new ArrayList<>(own);
        for (String id : instancesOfChangedComponents(comparison)) {
            Change change = new Change(owner, id, Change.Type.CHANGED, List.of(), List.of(), "", "");
            if (before.page().contains(id) && changes.putIfAbsent(id, change) == null) {
                all.add(change);
            }
        }
        all.stream().filter(not(this::goesWithParent)).forEach(this::mark);
    }

    private List<String> instancesOfChangedComponents(Comparison comparison) {
        Set<String> changed = comparison.changes().stream()
                .filter(change -> change.owner().type() == Owner.Type.COMPONENT
                        && !change.id().isEmpty())
                .map(change -> change.owner().id())
                .collect(Collectors.toSet());
        Resources resources = after.page().resources();
        return changed.isEmpty()
                ? List.of()
                : after.page()
                        .idsWhere(node -> node.isInstance()
                                && resources.neededBy(List.of(node)).stream()
                                        .anyMatch(component -> changed.contains(component.id())));
    }

    /** The page of a version; an empty one like its counterpart if only the other version has it. */
    public static Page pageOf(Document version, Document other, String id) {
        return version.indexOf(id) >= 0
                ? version.page(id)
                : Page.of(other.page(id).setup(), List.of());
    }

    /** One group, whose ids the page does not use. */
    public Node group() {
        String prefix = Stream.iterate("changes", name -> name + "_")
                .filter(name -> after.page()
                        .idsWhere(node -> node.id().startsWith(name))
                        .isEmpty())
                .findFirst()
                .orElseThrow();
        List<Node> nodes = new ArrayList<>();
        Stream.of(ghosts, frames, badges)
                .flatMap(List::stream)
                .forEach(node -> nodes.add(node.withId(prefix + nodes.size())));
        return Node.group(prefix, nodes);
    }

    boolean isMarked(String id) {
        return changes.containsKey(id);
    }

    boolean isEmpty() {
        return changes.isEmpty();
    }

    /** What was added or removed inside something that was too needs no mark of its own. */
    private boolean goesWithParent(Change change) {
        Page page = change.type() == Change.Type.REMOVED ? before.page() : after.page();
        Change outer = changes.get(TreeChanges.parentIn(page, change.id()));
        return change.type() != Change.Type.CHANGED && outer != null && outer.type() == change.type();
    }

    private void mark(Change change) {
        String id = change.id();
        Mark mark = Mark.of(change.type());
        if (change.type() == Change.Type.REMOVED) {
            Part old = before.part(id, "");
            ghost(old.node(), old.localToPage(), true, new int[] {MOST_GHOST_PARTS});
            badge(mark, old, 0);
            return;
        }
        Part part = after.part(id, "");
        if (change.type() == Change.Type.CHANGED) {
            ghostIfElsewhere(before.part(id, ""), part);
        }
        Outline outline = outlineOf(part);
        if (!outline.isEmpty()) {
            Wire wire = part.node().wire();
            frames.add(
                    wire != null
                            ? mark.glow(
                                    wire.line().isEmpty()
                                            ? outline
                                            : wire.line().mapped(part.localToPage()))
                            : mark.line(frameOf(part)));
        }
        change.parts().stream()
                .flatMap(path -> part.find(path).stream())
                .map(Markings::outlineOf)
                .filter(not(Outline::isEmpty))
                .forEach(area -> frames.add(area.isClosed() ? mark.tint(area) : mark.glow(area)));
        badge(mark, part, MARGIN);
    }

    private static Outline outlineOf(Part part) {
        SceneNode node = part.node();
        Wire wire = node.wire();
        if (wire != null) {
            return wire.route().path().mapped(part.localToPage());
        }
        return (node.outline().isEmpty() && !node.localBounds().isEmpty()
                        ? Outline.rectangle(node.localBounds(), 0)
                        : node.outline())
                .mapped(part.localToPage());
    }

    /** Turned with the node, and with the same margin at any scale. */
    private static Outline frameOf(Part part) {
        Affine level = Affine.rotate(-Transform.of(part.localToPage()).rotation());
        return Outline.rectangle(outlineOf(part).bounds(level).grown(MARGIN), 4)
                .mapped(level.inverse().orElseThrow());
    }

    private void badge(Mark mark, Part part, double margin) {
        Outline outline = outlineOf(part);
        if (!outline.isEmpty()) {
            boolean onLine = part.node().wire() != null && !outline.segments().isEmpty();
            badges.addAll(mark.badge(
                    onLine
                            ? nearStart(outline.segments().get(0))
                            : outline.bounds().grown(margin).at(0, 0)));
        }
    }

    /** The middle of a connector is its label's place. */
    private static Point nearStart(Segment first) {
        double length = Math.max(1, first.start().distanceTo(first.end()));
        return first.before(Math.min(0.5, (Mark.RADIUS + 2) / length)).end();
    }

    private void ghostIfElsewhere(Part old, Part fresh) {
        Outline was = outlineOf(old);
        Outline is = outlineOf(fresh);
        if (was.isEmpty()
                || was.withPoints(point -> point.roundedTo(0.5)).equals(is.withPoints(point -> point.roundedTo(0.5)))) {
            return;
        }
        ghosts.add(Mark.path(was, GHOST));
        if (old.node().wire() == null && !is.isEmpty() && !was.bounds().meets(is.bounds())) {
            Box from = was.bounds();
            Box to = is.bounds().grown(MARGIN);
            ghosts.add(Mark.path(
                    Outline.line(from.nearest(to.centre()), to.nearest(from.centre())),
                    GHOST.withPen(GHOST.pen().withDashes(List.of(1.0, 3.0)))));
        }
    }

    /** {@code budget} counts down the nodes that are still drawn. */
    private void ghost(SceneNode node, Affine localToPage, boolean onPage, int[] budget) {
        if (budget[0]-- <= 0
                || node.node().marks().hidden()
                || (onPage && after.page().contains(node.id()))) {
            return;
        }
        Wire wire = node.wire();
        Outline outline =
                wire != null ? wire.line().plus(wire.heads()) : node.artwork().all();
        if (!outline.isEmpty()) {
            ghosts.add(Mark.REMOVED.line(outline.mapped(localToPage)));
        }
        for (PlacedLabel label : node.labels().values()) {
            Box ink = label.bounds(localToPage, Affine.IDENTITY);
            RichText struck = label.label()
                    .text()
                    .restyled(style -> style.withColor(Mark.REMOVED.color())
                            .withHighlight(Rgba.NONE)
                            .withStrike(true)
                            .withSize(Numbers.clamp(
                                    style.size() * localToPage.meanStretch(), TextStyle.SMALLEST, TextStyle.LARGEST)));
            if (!ink.isEmpty()) {
                ghosts.add(words(ink.grown(PlacedLabel.PADDING + 1), struck));
            }
        }
        node.children()
                .forEach(child ->
                        ghost(child, localToPage.times(child.localToParent()), onPage && node.parts() == null, budget));
    }

    /** Text on an unpainted path that runs round its box. */
    static Node words(Box box, RichText text) {
        return Mark.path(Outline.rectangle(box, 0), Style.BARE)
                .withLabel(Label.CENTRED.withText(text).withGrow(false));
    }
}
