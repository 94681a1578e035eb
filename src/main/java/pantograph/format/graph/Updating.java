package pantograph.format.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.composite.Pairing;
import pantograph.edit.Ids;
import pantograph.edit.Links;
import pantograph.edit.Selection;
import pantograph.edit.Structure;
import pantograph.edit.Theming;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.link.Routing;
import pantograph.scene.Scene;

/**
 * Brings the nodes that came from a text up to date with a newer version of it. What the two versions say alike is left
 * as the page has it, and so is all that no text has named.
 */
public final class Updating {
    /** The page, and for each name of the newer text the id of its node. */
    public record Result(Page page, Map<String, String> ids) {}

    private final Drawn base;
    private final Drawn newer;
    private final Draft draft;
    private final boolean strict;
    private final Scene before;
    private final Map<String, String> oldIds;
    private final Map<String, String> ids = new LinkedHashMap<>();

    /** For each name of the newer text that the older knew, the name that it had there. */
    private final Map<String, String> formerNames = new HashMap<>();

    private final List<String> newLines = new ArrayList<>();
    private Page page;

    /** {@code ids} are those of the names of {@code base}. With {@code strict}, labels that were changed on the page follow the text too. */
    public Updating(Scene scene, Map<String, String> ids, Drawn base, Draft newer, boolean strict) {
        this.before = scene;
        this.page = scene.page();
        this.oldIds = new LinkedHashMap<>(ids);
        this.oldIds
                .entrySet()
                .removeIf(entry -> !scene.page().contains(entry.getValue())
                        || !base.members().containsKey(entry.getKey()));
        this.base = base;
        this.draft = newer;
        this.newer = Drawn.of(newer);
        this.strict = strict;
    }

    public Result result() {
        pairNames();
        List<Edge> drawn = Drawn.of(page, Set.copyOf(oldIds.values())).edges();
        List<Optional<Node>> oldLines = linesOf(drawn, withIds(base.edges(), oldIds));
        Box area = before.treeBounds(oldIds.values(), Affine.IDENTITY);
        removeShapes(oldLines);
        if (ids.isEmpty()) {
            return laidOutAnew(area);
        }
        formerNames.forEach((name, former) -> {
            if (strict || !base.node(former).equals(newer.node(name))) {
                page = page.update(
                        idOf(name),
                        own -> new Restating(own, themed(base.node(former)), themed(newer.node(name)), strict).shape());
            }
        });
        Set<String> added = newer.members().keySet().stream()
                .filter(name -> !ids.containsKey(name))
                .map(name -> {
                    ids.put(name, unusedId(name));
                    return idOf(name);
                })
                .collect(Collectors.toSet());
        Set<String> moved = formerNames.keySet().stream()
                .filter(this::hasNewParent)
                .map(this::idOf)
                .collect(Collectors.toSet());
        page = added.isEmpty() && moved.isEmpty()
                ? page
                : new Housing(before.withShapesOf(page), newer.renamed(ids), draft.flow(), area)
                        .with(added, moved, this::themed);
        connect(drawn, oldLines);
        clearWays(added);
        return new Result(
                Links.released(before, page),
                newer.members().keySet().stream()
                        .collect(Collectors.toMap(
                                name -> name, this::idOf, (first, second) -> first, LinkedHashMap::new)));
    }

    private boolean hasNewParent(String name) {
        String parent = newer.parentOf(name);
        return !base.parentOf(requireNonNull(formerNames.get(name))).equals(formerNames.getOrDefault(parent, parent));
    }

    private Node themed(Node stated) {
        return Theming.following(stated, Resources.NONE, page.resources());
    }

    private String idOf(String name) {
        return requireNonNull(ids.get(name), name);
    }

    private String unusedId(String wanted) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? wanted : wanted + "-" + number)
                .filter(id -> !page.contains(id) && !before.page().contains(id) && !ids.containsValue(id))
                .findFirst()
                .orElseThrow();
    }

    /** A name that has gone and one that has come are one shape if they have the same words, or else the same links. */
    private void pairNames() {
        newer.members().keySet().stream()
                .filter(oldIds::containsKey)
                .filter(name ->
                        base.node(name).isContainer() == newer.node(name).isContainer())
                .forEach(name -> formerNames.put(name, name));
        for (BiFunction<Drawn, String, Object> trait : List.<BiFunction<Drawn, String, Object>>of(
                (drawn, name) -> drawn.node(name).label().text().plain(), this::linksOf)) {
            Set<String> kept = Set.copyOf(formerNames.values());
            Map<Object, List<String>> gone =
                    grouped(base, name -> oldIds.containsKey(name) && !kept.contains(name), trait);
            grouped(newer, name -> !formerNames.containsKey(name), trait).forEach((key, names) -> {
                List<String> candidates = gone.getOrDefault(key, List.of());
                if (names.size() == 1 && candidates.size() == 1) {
                    formerNames.put(names.get(0), candidates.get(0));
                }
            });
        }
        formerNames.forEach((name, former) -> ids.put(name, requireNonNull(oldIds.get(former))));
    }

    private static Map<Object, List<String>> grouped(
            Drawn drawn, Predicate<String> wanted, BiFunction<Drawn, String, Object> trait) {
        return drawn.members().keySet().stream()
                .filter(wanted)
                .collect(Collectors.groupingBy(
                        name -> List.of(Boxes.kindOf(drawn.node(name).content()), trait.apply(drawn, name))));
    }

    /** A shape with a label of its own and another name is another shape, whatever its links. */
    private Object linksOf(Drawn drawn, String name) {
        String label = Drawn.textOf(drawn.node(name), Resources.NONE);
        return List.of(
                label.startsWith(name) || drawn.node(name).isContainer() ? "" : name,
                drawn.edges().stream()
                        .filter(edge -> edge.from().equals(name) || edge.to().equals(name))
                        .map(edge -> List.of(
                                edge.from().equals(name) ? "" : edge.from(),
                                edge.to().equals(name) ? "" : edge.to()))
                        .collect(Collectors.toSet()));
    }

    private static List<Edge> withIds(List<Edge> stated, Map<String, String> ids) {
        return stated.stream()
                .map(edge -> new Edge(edge.node(), ids.getOrDefault(edge.from(), ""), ids.getOrDefault(edge.to(), "")))
                .toList();
    }

    /** For each stated edge, the connector on the page that stands for it. */
    private static List<Optional<Node>> linesOf(List<Edge> drawn, List<Edge> stated) {
        return Arrays.stream(Edge.paired(drawn, stated))
                .mapToObj(index -> index == Pairing.NONE
                        ? Optional.<Node>empty()
                        : Optional.of(drawn.get(index).node()))
                .toList();
    }

    private void removeShapes(List<Optional<Node>> oldLines) {
        Set<String> gone = new LinkedHashSet<>(oldIds.values());
        gone.removeAll(Set.copyOf(ids.values()));
        oldLines.stream()
                .flatMap(Optional::stream)
                .filter(line -> line.connector().targets().stream().anyMatch(gone::contains))
                .forEach(line -> page = page.remove(line.id()));
        for (String id : gone) {
            if (page.contains(id)
                    && page.node(id).isContainer()
                    && page.node(id).hasChildren()) {
                page = Structure.reparent(
                                page,
                                Selection.of(
                                        page,
                                        page.node(id).children().stream()
                                                .map(Node::id)
                                                .toList()),
                                page.parentOf(id),
                                page.indexOf(id) + 1)
                        .page();
            }
            page = page.contains(id) ? page.remove(id) : page;
        }
    }

    /** Where the old diagram was, if there is room, and otherwise beside all else. */
    private Result laidOutAnew(Box area) {
        Page fresh = draft.layout().get();
        Box box = Scene.of(fresh).root().localBounds();
        Box others = before.withShapesOf(page).root().localBounds();
        Vec step = area.isEmpty() || box.isEmpty() ? Vec.ZERO : area.at(0, 0).minus(box.at(0, 0));
        step = Point.ORIGIN
                .plus(
                        others.meets(box.moved(step))
                                ? others.at(1, 0).plus(80, 0).minus(box.at(0, 0))
                                : step)
                .roundedTo(1)
                .minus(Point.ORIGIN);
        Map<String, String> renamed = new HashMap<>();
        Set<String> given = new HashSet<>();
        fresh.idsWhere(node -> true)
                .forEach(name -> renamed.put(
                        name,
                        Stream.iterate(name, id -> id + "_")
                                .filter(id -> !page.contains(id) && !given.contains(id))
                                .findFirst()
                                .filter(given::add)
                                .orElseThrow()));
        Affine shift = Affine.translate(step);
        page = Links.released(before, page)
                .add(
                        null,
                        Ids.renamed(fresh.children(), name -> requireNonNull(renamed.get(name))).stream()
                                .map(node -> Reparenting.carried(node.mapTree(this::themed), shift))
                                .toList());
        newer.members().keySet().stream()
                .filter(renamed::containsKey)
                .forEach(name -> ids.put(name, renamed.get(name)));
        return new Result(page, ids);
    }

    private void connect(List<Edge> drawn, List<Optional<Node>> oldLines) {
        List<Edge> stated = withIds(newer.edges(), ids);
        int[] sources = Edge.paired(withIds(base.edges(), oldIds), stated);
        Set<Integer> kept = Arrays.stream(sources).boxed().collect(Collectors.toSet());
        IntStream.range(0, oldLines.size())
                .filter(index -> !kept.contains(index))
                .mapToObj(oldLines::get)
                .flatMap(Optional::stream)
                .map(Node::id)
                .forEach(id -> page = page.contains(id) ? page.remove(id) : page);
        Set<String> known =
                oldLines.stream().flatMap(Optional::stream).map(Node::id).collect(Collectors.toSet());
        List<Edge> byHand = new ArrayList<>(
                drawn.stream().filter(edge -> !known.contains(edge.node().id())).toList());
        for (int index = 0; index < sources.length; index++) {
            Edge edge = stated.get(index);
            if (!strict
                    && sources[index] != Pairing.NONE
                    && oldLines.get(sources[index])
                            .filter(line -> page.contains(line.id()))
                            .isPresent()
                    && base.edges().get(sources[index]).node().equals(edge.node())) {
                continue;
            }
            Node fresh = themed(edge.node());
            Node was = sources[index] == Pairing.NONE
                    ? fresh
                    : themed(base.edges().get(sources[index]).node());
            Optional<Node> own = sources[index] == Pairing.NONE ? Optional.empty() : oldLines.get(sources[index]);
            // One that was drawn by hand before the text had it is not doubled.
            own = own.or(() -> byHand.stream()
                            .filter(line ->
                                    line.from().equals(edge.from()) && line.to().equals(edge.to()))
                            .findFirst()
                            .filter(byHand::remove)
                            .map(Edge::node))
                    .filter(line -> page.contains(line.id()));
            if (own.isPresent()) {
                page = page.update(own.get().id(), line -> new Restating(line, was, fresh, strict).connector());
            } else if (strict
                    || sources[index] == Pairing.NONE
                    || !oldIds.containsValue(edge.from())
                    || !oldIds.containsValue(edge.to())) {
                add(edge, fresh);
            }
        }
    }

    private void add(Edge edge, Node stated) {
        Connector line = stated.connector();
        Connector bound = line.attached(true, line.from().attachment().rebound(edge.from()))
                .attached(false, line.to().attachment().rebound(edge.to()));
        String id = unusedId(stated.id());
        page = TableEnds.onCells(
                page.add(
                        Links.homeOf(page, bound, null),
                        List.of(stated.withId(id).withContent(bound))),
                List.of(id));
        newLines.add(id);
    }

    /** The router takes over where a course that a layout once found, or a new plain line, would run through a shape. */
    private void clearWays(Set<String> added) {
        if (added.isEmpty() && newLines.isEmpty()) {
            return;
        }
        Scene shapes = before.withShapesOf(page);
        List<Box> boxes = added.stream().map(shapes::pageBounds).toList();
        Stream<String> covered = before.connectors().stream()
                .filter(id -> page.contains(id)
                        && page.node(id).connector().provisional()
                        && boxes.stream().anyMatch(before.route(id).path()::crosses));
        Stream<String> blocked = newLines.stream()
                .filter(id -> page.node(id).connector().routing() != Routing.ORTHOGONAL
                        && isBlocked(shapes, page.node(id).connector().targets()));
        page = page.updateEach(
                Stream.concat(covered, blocked).toList(),
                node -> Connector.change(
                        node,
                        line -> line.withWaypoints(List.of())
                                .withRouting(Routing.ORTHOGONAL)
                                .withRounded(true)
                                .withLabelAt(0.5)));
    }

    private boolean isBlocked(Scene shapes, List<String> ends) {
        Outline line = Outline.line(
                shapes.pageBounds(ends.get(0))
                        .nearest(shapes.pageBounds(ends.get(1)).centre()),
                shapes.pageBounds(ends.get(1)).centre());
        return ids.values().stream()
                .anyMatch(id ->
                        !ends.contains(id) && !page.node(id).isContainer() && line.crosses(shapes.pageBounds(id)));
    }
}
