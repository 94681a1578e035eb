package pantograph.format.drawio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pantograph.format.io.Import;
import pantograph.format.io.NamedKeys;
import pantograph.format.io.SelfRouting;
import pantograph.format.markup.Tag;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.LabelSlot;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;

/** Turns one {@code mxGraphModel} into a page. */
final class PageImport {

    /** For "attribute=value" of a page: those that are read, that concern editing alone, or that are off. */
    private static final Pattern HANDLED = Pattern.compile(
            "(?s)(background(Image)?|math|page(Scale|Width|Height)?|d[xy]|grid(Size|Color)?|guides|tooltips|connect|arrows|fold|adaptiveColors)=.*|style=default-style2|[^=]*=0?");

    /** How much further than draw.io's a connector may go, which ends on the box of a shape and not on its ink. */
    private static final double TO_THE_INK = 30;

    private final Import job;
    private final Cells cells;
    private final CellLabels labels;
    private final CellTables tables;
    private final VendorShapes vendors;
    private final Map<Cell, LabelSlot> slots = new HashMap<>();
    private final Map<Cell, Node> bodies = new HashMap<>();
    private final Map<String, CellEdge> floating = new LinkedHashMap<>();
    private final Map<String, CellEdge> selfRouting = new LinkedHashMap<>();

    private PageImport(Import job, XmlElement model, Map<String, String> values) {
        job.startPage();
        this.job = job;
        this.vendors = new VendorShapes(job, ShapeStore.ofUser());
        job.spend(holdersIn(model).size());
        this.cells = new Cells(model, job);
        this.labels = new CellLabels(job, values);
        this.tables = new CellTables(job, labels);
    }

    private static List<XmlElement> holdersIn(XmlElement model) {
        return model.child("root").map(XmlElement::children).orElse(List.of());
    }

    /** {@code diagram} is the same page as the file spells it. It follows {@code earlier} ones, of {@code count}. */
    static Page read(XmlElement model, Tag diagram, boolean packed, int earlier, int count, Import job) {
        String name = diagram.get("name");
        PageImport reader = new PageImport(
                job,
                model,
                Map.of(
                        "page",
                        name,
                        "pagenumber",
                        Integer.toString(earlier + 1),
                        "pagecount",
                        Integer.toString(count)));
        List<Node> nodes = reader.nodes(reader.cells.top());
        if (nodes.size() == 1 && nodes.get(0).isLayer() && !nodes.get(0).marks().hidden()) {
            nodes = nodes.get(0).children();
        }
        if (model.has("backgroundImage")) {
            job.lose("background pictures of pages are left out");
        }
        if (model.get("math").equals("1")) {
            job.lose("formulas stay as their source text");
        }
        Set<String> unshown = new TreeSet<>();
        reader.cells.top().forEach(cell -> cell.collectUnread(unshown));
        NamedKeys.tell("style setting", unshown, "is kept, but does not show", "are kept, but do not show", job);
        NamedKeys.tell(
                "page setting",
                model.attributes().keySet().stream()
                        .filter(key ->
                                !HANDLED.matcher(key + "=" + model.get(key)).matches())
                        .toList(),
                "is kept, but does not show",
                "are kept, but do not show",
                job);
        Page page = reader.withFreeRoutes(reader.tables.rebound(Import.page(earlier, name, null, nodes)));
        page = page.withSetup(page.setup()
                .withBackground(DrawioFile.backgroundOf(model.attributes()))
                .withSheet(DrawioFile.sheetOf(model.attributes())));
        return new Keeping(page, reader.cells, reader.slots).page(diagram, holdersIn(model), packed);
    }

    private List<Node> nodes(List<Cell> siblings) {
        return siblings.stream().map(this::node).toList();
    }

    private Node node(Cell cell) {

        Node node = cell.isEdge() ? connector(cell) : cell.isShape() ? shape(cell) : layer(cell);
        Affine pageToParent = cell.parent == null ? Affine.IDENTITY : cell.parent.pageToLocal();
        return node.withTransform(Transform.of(cell.localToPage().then(pageToParent)))
                .withMarks(node.marks()
                        .withHidden(node.marks().hidden() || cell.isHidden() || lacksAnEnd(cell))
                        .withLocked(cell.style.flag("locked", false))
                        .withAnnotations(CellAnnotations.read(cell.holder)));
    }

    /** draw.io leaves such edges in its files, and does not draw them. */
    private boolean lacksAnEnd(Cell cell) {
        return cell.isEdge()
                && Stream.of(true, false)
                        .anyMatch(atStart -> cells.end(cell, atStart).isEmpty() && !cell.hasLooseEnd(atStart));
    }

    private Node layer(Cell cell) {
        boolean top = cell.parent == null || cell.parent.parent == null;
        String name = cell.holder.get(cell.holder.has("label") ? "label" : "value");
        return Node.group(cell.id, nodes(cell.children))
                .withContent(top ? Content.Group.LAYER : Content.Group.PLAIN)
                .withMarks(Marks.NONE.withName(name));
    }

    private Node body(Cell cell) {
        return bodies.computeIfAbsent(
                cell, shape -> Keeping.withOrnaments(new CellShapes(job, labels, vendors).of(shape)));
    }

    /** A group that something is bound to stays an unseen box, as its members need not fill it. */
    private Node shape(Cell cell) {
        Node body = body(cell);
        Optional<Node> table = tables.of(cell, body);
        if (table.isPresent()) {
            return table.get();
        }
        List<Node> children = nodes(cell.children);
        if (cell.style.flag("group", false)
                && !children.isEmpty()
                && body.label().isEmpty()
                && !body.style().hasStroke()
                && !body.style().fill().isVisible()
                && !cells.isBound(cell)) {
            return Node.group(cell.id, children);
        }
        // A table's lines would be hidden by filled cells.
        return body.withChildren(body.children()
                .inserted(
                        cell.style.is("shape", "table")
                                ? Math.max(0, body.children().size() - 1)
                                : body.children().size(),
                        children));
    }

    private Node connector(Cell cell) {
        CellEdge edge =
                new CellEdge(job, cells, cell, shape -> body(shape).content().box());
        if (edge.mayFloat()) {
            floating.put(cell.id, edge);
        }
        if (edge.mayRouteItself()) {
            selfRouting.put(cell.id, edge);
        }
        Node node = edge.node();
        CellLabels.Words own = labels.of(cell);
        node = own.text().isEmpty() ? node : edge.labelled(node, cell, own).orElseThrow();
        List<Node> riders = new ArrayList<>();
        for (Cell child : cell.children) {
            boolean justText = child.isShape()
                    && child.box.longerSide() == 0
                    && child.children.isEmpty()
                    && !cells.isBound(child)
                    && !child.isHidden();
            CellLabels.Words words = labels.of(child);
            Optional<Node> labelled = !justText
                    ? Optional.empty()
                    : words.text().isEmpty() ? Optional.of(node) : edge.labelled(node, child, words);
            if (labelled.isEmpty()) {
                move(child, child.isRelative() ? edge.placeOf(child).minus(child.box.at(0, 0)) : Vec.ZERO);
                riders.add(node(child));
            }
            for (LabelSlot slot : LabelSlot.values()) {
                if (slot.get(node).isEmpty() && !slot.get(labelled.orElse(node)).isEmpty()) {
                    slots.put(child, slot);
                }
            }
            node = labelled.orElse(node);
        }
        return node.withChildren(KeyedList.of(riders));
    }

    private static void move(Cell cell, Vec step) {
        cell.box = cell.box.moved(step);
        cell.children.forEach(child -> move(child, step));
    }

    private record Obstacle(Cell cell, Box box) implements BoxTree.Item {}

    /** Where draw.io was left to find a way and went through a labelled shape, the editor's router goes around. */
    private Page withFreeRoutes(Page pinned) {
        BoxTree<Obstacle> obstacles = BoxTree.of(bodies.entrySet().stream()
                .filter(body -> body.getKey().children.isEmpty()
                        && !body.getKey().isHidden()
                        && !body.getValue().isContainer()
                        && !body.getValue().label().isEmpty()
                        && body.getValue().style().hasStroke())
                .map(body -> new Obstacle(body.getKey(), body.getKey().turn().map(body.getKey().box)))
                .toList());
        Map<String, Connector> free = new HashMap<>();
        Set<String> blocked = new HashSet<>();
        selfRouting.forEach((id, edge) -> {
            free.put(id, tables.rebound(edge.selfRouting(pinned.node(id).connector())));
            obstacles.search(edge.line().outline().bounds(), obstacle -> {
                if (edge.cutsThrough(obstacle.cell)) {
                    blocked.add(id);
                }
            });
        });
        Page cleared = pinned.updateEach(blocked, node -> node.withContent(requireNonNull(free.get(node.id()))));
        Page routed = SelfRouting.whereSame(
                SelfRouting.keepingCourses(cleared),
                free,
                id -> requireNonNull(selfRouting.get(id)).line(),
                TO_THE_INK);
        // The rest keep their corners, but their ends should float as in draw.io once a shape is moved.
        Map<String, Connector> loosened = new HashMap<>();
        floating.forEach((id, edge) -> {
            Connector held = routed.node(id).connector();
            if (!held.equals(free.get(id))) {
                loosened.put(id, tables.rebound(edge.floating(held)));
            }
        });
        return SelfRouting.whereSame(
                routed, loosened, id -> requireNonNull(floating.get(id)).line(), TO_THE_INK);
    }
}
