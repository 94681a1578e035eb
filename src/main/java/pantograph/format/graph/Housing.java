package pantograph.format.graph;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Selection;
import pantograph.edit.Structure;
import pantograph.edit.shape.Reparenting;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Side;
import pantograph.scene.Scene;
import pantograph.text.PlacedLabel;

/** Puts new shapes on a page, and those that have changed their container into it. Containers grow to hold them. */
final class Housing {
    private final Scene scene;

    /** What the text states, by the ids that its nodes have or will have. */
    private final Drawn stated;

    private final Vacancies vacancies;
    private final Box area;

    /** What the top of the diagram lies in: a layer, a group or the page. */
    private final @Nullable String ground;

    private final Set<String> filled = new HashSet<>();
    private Page page;

    /** {@code area} is where the diagram is on the page. */
    Housing(Scene scene, Drawn stated, Side flow, Box area) {
        this.scene = scene;
        this.page = scene.page();
        this.stated = stated;
        this.vacancies = new Vacancies(scene, flow);
        this.area = area;
        this.ground = stated.members().keySet().stream().filter(page::contains).findFirst().stream()
                .flatMap(id -> scene.page().chain(scene.page().parentOf(id)).stream())
                .takeWhile(node -> !stated.members().containsKey(node.id()))
                .map(Node::id)
                .reduce((outer, inner) -> inner)
                .orElse(null);
    }

    Page with(Set<String> added, Set<String> moved, UnaryOperator<Node> themed) {
        Set<String> parents =
                stated.members().values().stream().map(Member::parent).collect(Collectors.toSet());
        List<String> waiting = stated.members().keySet().stream()
                .filter(id -> added.contains(id) && !parents.contains(id))
                .collect(Collectors.toList());
        while (!waiting.isEmpty()) {
            // One that is joined to something placed comes first, so that a new chain grows from there.
            String next = waiting.stream()
                    .limit(50)
                    .filter(id -> Stream.of(true, false)
                            .flatMap(before -> neighbours(id, before).stream())
                            .anyMatch(page::contains))
                    .findFirst()
                    .orElse(waiting.get(0));
            waiting.remove(next);
            place(next, themed.apply(stated.node(next)).withId(next));
        }
        stated.members().keySet().stream().filter(moved::contains).forEach(this::rehouse);
        List<String> innermostFirst =
                stated.members().keySet().stream().filter(parents::contains).collect(Collectors.toList());
        Collections.reverse(innermostFirst);
        for (String id : innermostFirst) {
            if (added.contains(id)) {
                enclose(id, themed.apply(stated.node(id)).withId(id));
            } else if (filled.contains(id)) {
                grow(id);
            }
        }
        return page;
    }

    private List<String> neighbours(String id, boolean before) {
        return stated.edges().stream()
                .filter(edge -> (before ? edge.to() : edge.from()).equals(id))
                .map(edge -> before ? edge.from() : edge.to())
                .toList();
    }

    /** The innermost of its containers that is on the page by now. */
    private @Nullable String homeOf(String id) {
        String home = Stream.iterate(stated.parentOf(id), stated::parentOf)
                .filter(parent -> parent.isEmpty() || page.contains(parent))
                .findFirst()
                .orElseThrow();
        return home.isEmpty() ? ground : home;
    }

    private Box vacancy(String id, Box size) {
        List<String> containers = page.chain(homeOf(id)).stream().map(Node::id).toList();
        filled.addAll(containers);
        // A new container will need a margin around it.
        double margin =
                stated.parentOf(id).isEmpty() || page.contains(stated.parentOf(id)) ? 0 : 2 * Vacancies.FRAME_MARGIN;
        List<String> siblings = stated.members().keySet().stream()
                .filter(other -> margin > 0 && stated.parentOf(other).equals(stated.parentOf(id)))
                .toList();
        Box padded = Box.sized(0, 0, size.width() + 2 * margin, size.height() + 2 * margin);
        return vacancies
                .take(
                        id,
                        padded,
                        Stream.concat(neighbours(id, true).stream(), siblings.stream())
                                .toList(),
                        neighbours(id, false),
                        containers,
                        area)
                .grown(-margin);
    }

    private void place(String id, Node node) {
        Box place = vacancy(id, node.content().box());
        Vec step = place.at(0, 0).minus(node.content().box().at(0, 0));
        page = page.add(
                homeOf(id),
                List.of(Reparenting.fromPage(page, homeOf(id), node.withTransform(Transform.at(step.x(), step.y())))));
    }

    /** It moves to a free place, unless it only leaves a group. A new container comes to where its members are. */
    private void rehouse(String id) {
        String home = homeOf(id);
        Box box = scene.pageBounds(id);
        if (Objects.equals(home, page.parentOf(id)) || page.isWithin(home, id) || box.isEmpty()) {
            return;
        }
        boolean inPlace = page.isWithin(id, home)
                && page.chain(page.parentOf(id)).stream()
                        .noneMatch(holder -> holder.isContainer() && !page.isWithin(home, holder.id()));
        page = Structure.reparent(
                        page,
                        Selection.of(page, id),
                        home,
                        page.childrenOf(home).size())
                .page();
        if (!inPlace) {
            page = Transforms.move(page, List.of(id), vacancy(id, box).at(0, 0).minus(box.at(0, 0)));
        }
    }

    private Box around(List<String> members, Node frame, Affine pageToTarget) {
        Box inside = scene.withShapesOf(page).treeBounds(members, pageToTarget).grown(Vacancies.FRAME_MARGIN);
        Vec title = frame.label().isEmpty()
                ? Vec.ZERO
                : PlacedLabel.of(frame.label(), frame.labelFrame()).neededSize();
        return inside.isEmpty()
                ? inside
                : inside.including(inside.at(0, 0).plus(title.x() + Vacancies.FRAME_MARGIN, -title.y()));
    }

    private static Node sized(Node frame, Box box) {
        Box old = frame.content().box();
        return frame.withContent(frame.content().stretched(box.width() / old.width(), box.height() / old.height()));
    }

    private void enclose(String id, Node model) {
        List<String> members = stated.members().keySet().stream()
                .filter(other -> stated.parentOf(other).equals(id))
                .toList();
        Box box = Optional.of(around(members, model, Affine.IDENTITY))
                .filter(found -> !found.isEmpty())
                .orElse(model.content().box());
        String home = homeOf(id);
        Node frame =
                sized(model.withChildren(KeyedList.empty()), box).withTransform(Transform.at(box.minX(), box.minY()));
        page = page.insert(home, 0, List.of(Reparenting.fromPage(page, home, frame)));
        page = Structure.reparent(
                        page,
                        Selection.of(
                                page,
                                members.stream()
                                        .filter(member -> !page.isWithin(id, member))
                                        .toList()),
                        id,
                        0)
                .page();
        page.chain(home).forEach(holder -> filled.add(holder.id()));
    }

    private void grow(String id) {
        Node frame = page.node(id);
        Box old = frame.content().box();
        Box box = old.union(around(
                frame.children().stream()
                        .filter(child -> !child.isConnector())
                        .map(Node::id)
                        .toList(),
                frame,
                page.localToPage(id).inverse().orElse(Affine.IDENTITY)));
        if (frame.isContainer()
                && old.width() * old.height() > 0
                && !old.grown(1).contains(box)) {
            page = page.replace(Reparenting.keepingChildren(
                    frame,
                    sized(frame, box)
                            .withTransform(frame.transform()
                                    .placing(
                                            Point.ORIGIN,
                                            frame.transform().matrix().map(box.at(0, 0))))));
        }
    }
}
