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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.Import;
import pantograph.format.markup.XmlElement;

/** The cells of one page as a tree. One whose parent is missing, or lies inside it, goes to the top. */
final class Cells {
    private final Map<String, Cell> bySourceId = new HashMap<>();
    private final Map<String, List<XmlElement>> byParent = new HashMap<>();
    private final Map<XmlElement, String> unplaced = new LinkedHashMap<>();
    private final Set<String> bound = new HashSet<>();
    private final List<Cell> roots = new ArrayList<>();

    Cells(XmlElement model, Import job) {
        List<XmlElement> holders = model.child("root").map(XmlElement::children).orElse(List.of());

        Set<String> known = holders.stream().map(holder -> holder.get("id")).collect(Collectors.toSet());
        for (XmlElement holder : holders) {
            XmlElement element = Cell.elementOf(holder);
            unplaced.put(holder, job.id(holder.get("id")));
            byParent.computeIfAbsent(
                            known.contains(element.get("parent")) ? element.get("parent") : "",
                            parent -> new ArrayList<>())
                    .add(holder);
            bound.addAll(List.of(element.get("source"), element.get("target")));
        }
        for (XmlElement holder : Stream.concat(byParent.getOrDefault("", List.of()).stream(), holders.stream())
                .toList()) {
            if (unplaced.containsKey(holder)) {
                roots.add(place(holder, null, 0));
            }
        }
    }

    private Cell place(XmlElement holder, @Nullable Cell parent, int depth) {
        Import.checkDepth(depth - 1);
        Cell cell = new Cell(requireNonNull(unplaced.remove(holder)), holder, parent);
        if (holder.has("id") && bySourceId.putIfAbsent(holder.get("id"), cell) == null) {
            for (XmlElement child : byParent.getOrDefault(holder.get("id"), List.of())) {
                if (unplaced.containsKey(child)) {
                    cell.children.add(place(child, cell, depth + 1));
                }
            }
        }
        return cell;
    }

    /** The layers, and any shapes that are in none. */
    List<Cell> top() {
        return roots.stream()
                .flatMap(root -> root.isShape() || root.isEdge() ? Stream.of(root) : root.children.stream())
                .toList();
    }

    /** What an edge is bound to; for something inside a collapsed shape, that shape. */
    Optional<Cell> end(Cell edge, boolean atStart) {
        Cell shown = bySourceId.get(edge.element.get(atStart ? "source" : "target"));
        for (Cell outer = shown; outer != null && !edge.isHidden(); outer = outer.parent) {
            shown = outer.isCollapsed() ? outer : shown;
        }
        return Optional.ofNullable(shown).filter(cell -> cell.isShape() || cell.isEdge());
    }

    boolean isBound(Cell cell) {
        return bound.contains(cell.holder.get("id"));
    }

    Optional<Cell> withId(String id) {
        return Optional.ofNullable(bySourceId.get(id));
    }

    /** Those that only hold the layers. */
    List<Cell> roots() {
        return roots.stream().filter(root -> !root.isShape() && !root.isEdge()).toList();
    }
}
