package pantograph.format.drawio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pantograph.format.io.Import;
import pantograph.format.markup.Tag;
import pantograph.model.Page;

/** The cells of a page that is being written, and their ids. */
final class CellList {
    /** draw.io keeps cells in a JavaScript array, and takes the names of its methods for ids that are in use. */
    private static final Set<String> UNUSABLE = Set.of(
            ("at concat constructor copyWithin entries every fill filter find findIndex findLast findLastIndex flat flatMap "
                            + "forEach hasOwnProperty includes indexOf isPrototypeOf join keys lastIndexOf length map pop propertyIsEnumerable push reduce reduceRight reverse shift "
                            + "slice some sort splice toLocaleString toReversed toSorted toSpliced toString unshift valueOf values with __proto__ "
                            + "__defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__")
                    .split(" ", -1));

    private final Page page;
    private final String indentation;
    private final List<CellMarkup> cells = new ArrayList<>();
    private final Set<String> madeIds = new HashSet<>();
    private final Map<List<String>, String> ids = new HashMap<>();

    CellList(Page page, String indentation) {
        this.page = page;
        this.indentation = indentation;
    }

    /** What goes before a new cell. */
    String indentation() {
        return indentation;
    }

    CellMarkup add(CellMarkup cell) {
        cells.add(cell);
        return cell;
    }

    /** For a cell that stands for no node. */
    String newId(String wanted) {
        String id = wanted;
        while (id.isEmpty() || page.contains(id) || UNUSABLE.contains(id) || !madeIds.add(id)) {
            id += "_";
        }
        return id;
    }

    String idOf(String node) {
        return UNUSABLE.contains(node) ? partId(node, "", false) : node;
    }

    /** For a node that has no cell of its own. */
    void drawnBy(String node, String cell) {
        ids.put(List.of(node, ""), cell);
    }

    /** With {@code own}, the part has an id that once held on the whole page. */
    String partId(String node, String part, boolean own) {
        return ids.computeIfAbsent(List.of(node, part), key -> newId(own ? part : node + "-" + part));
    }

    /** The cell that an end is bound to: that of its part if there is one. */
    String idOf(String node, String part) {
        return ids.getOrDefault(List.of(node, part), idOf(node));
    }

    /** Whether a node, or a cell that has been written for none, has this id. */
    boolean has(String id) {
        return page.contains(id) || madeIds.contains(id);
    }

    /** In the order of the source where that is given, with each parent's children in the order that they have now. */
    List<Tag> tags(List<String> order) {
        Map<String, Integer> ranks = new HashMap<>();
        order.forEach(id -> ranks.putIfAbsent(id, ranks.size()));
        Set<String> edges =
                cells.stream().filter(CellMarkup::isEdge).map(CellMarkup::id).collect(Collectors.toSet());
        Map<String, Deque<CellMarkup>> siblings = cells.stream()
                .collect(Collectors.groupingBy(CellMarkup::parent, Collectors.toCollection(ArrayDeque::new)));
        // The labels of an edge have no order of their own among the shapes that ride on it.
        return cells.stream()
                .sorted(Comparator.comparingInt(cell -> ranks.getOrDefault(cell.id(), ranks.size())))
                .map(slot -> edges.contains(slot.parent())
                        ? slot
                        : requireNonNull(siblings.get(slot.parent())).remove())
                .map(CellMarkup::holder)
                .toList();
    }

    /** As draw.io would read what has been written so far. */
    Cells readBack() {
        Tag model = new Tag("", "mxGraphModel");
        model.append("root").children().addAll(tags(List.of()));
        return new Cells(model.toElement(), new Import(""));
    }
}
