package pantograph.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.model.Node;
import pantograph.model.Page;

/**
 * The selected nodes of a page. None of them lies under another.
 *
 * @param scope the node that has been entered: clicks take its children and new shapes go into it; null for the page
 * @param pivot a page point that several nodes turn about; a single node keeps its own, as its anchor
 * @param motion for copies, how they have been moved and turned since they were made, for Duplicate to repeat
 * @param part the path of the one part that is meant, if one node with parts is selected; else empty
 * @param lastPart where a range of parts that starts at {@code part} ends; the same for a single one
 */
public record Selection(
        Set<String> ids,
        @Nullable String scope,
        @Nullable Point pivot,
        @Nullable Motion motion,
        String part,
        String lastPart) {
    public static final Selection NONE = emptyIn(null);

    /** A change on the page. For copies it is all that has happened to them since they lay on their originals. */
    public record Motion(Affine pageChange, boolean sinceCopy) {}

    public Selection(Set<String> ids, @Nullable String scope, @Nullable Point pivot, @Nullable Motion motion) {
        this(ids, scope, pivot, motion, "", "");
    }

    public Selection withPart(String path) {
        return withParts(path, path);
    }

    public Selection withParts(String first, String last) {
        return new Selection(ids, scope, pivot, motion, first, last);
    }

    /** The paths of the chosen parts of a node; none if it is meant as a whole. */
    public List<String> partsOf(Node whole) {
        return part.isEmpty()
                ? List.of()
                : whole.content()
                        .composite()
                        .map(composite -> composite.partsBetween(part, lastPart))
                        .orElse(List.of(part));
    }

    /** In paint order, without those that lie under another, and inside their nearest common parent. */
    public static Selection of(Page page, Collection<String> ids) {
        // In the order given, which is nearly always paint order already and then sorts in one pass.
        Set<String> all = new LinkedHashSet<>(ids);
        List<String> outermost = all.stream()
                .filter(id -> !hasAncestorIn(page, id, all))
                .sorted(page.paintOrder())
                .toList();
        return new Selection(
                Collections.unmodifiableSet(new LinkedHashSet<>(outermost)), commonParent(page, outermost), null, null);
    }

    public static Selection of(Page page, String id) {
        return of(page, List.of(id));
    }

    public static Selection emptyIn(@Nullable String scope) {
        return new Selection(Set.of(), scope, null, null);
    }

    private static boolean hasAncestorIn(Page page, String id, Set<String> ids) {
        String parent = page.parentOf(id);
        return parent != null && (ids.contains(parent) || hasAncestorIn(page, parent, ids));
    }

    /** The innermost node that has all of them under it; null for the page. */
    static @Nullable String commonParent(Page page, Collection<String> ids) {
        String common = ids.isEmpty() ? null : page.parentOf(ids.iterator().next());
        for (String id : ids) {
            while (common != null && !page.isWithin(page.parentOf(id), common)) {
                common = page.parentOf(common);
            }
        }
        return common;
    }

    public boolean isEmpty() {
        return ids.isEmpty();
    }

    public boolean contains(String id) {
        return ids.contains(id);
    }

    /** Whether a node is selected or lies under one that is. */
    public boolean covers(Page page, @Nullable String id) {
        return id != null && (ids.contains(id) || covers(page, page.parentOf(id)));
    }

    /** After some of the nodes have been given other parents, or removed. */
    Selection rescoped(Page page) {
        if (isEmpty()) {
            return this;
        }
        Selection fresh = of(page, ids.stream().filter(page::contains).toList());
        return new Selection(fresh.ids, fresh.scope, pivot, motion, part, lastPart);
    }

    /** The id, if exactly one node is selected. */
    public Optional<String> only() {
        return ids.size() == 1 ? Optional.of(ids.iterator().next()) : Optional.empty();
    }

    /** Adding a node drops its selected ancestors, or it would not count. */
    public Selection toggled(Page page, String id) {
        Set<String> changed = new LinkedHashSet<>(ids);
        if (!changed.remove(id)) {
            page.chain(id).forEach(ancestor -> changed.remove(ancestor.id()));
            changed.add(id);
        }
        return changed.isEmpty() ? emptyIn(scope) : of(page, changed);
    }

    /** What is left of it on another version of the page. */
    public Selection on(Page page) {
        List<String> kept = ids.stream().filter(page::contains).toList();
        return kept.isEmpty() ? emptyIn(scope != null && page.contains(scope) ? scope : null) : of(page, kept);
    }

    public Selection withPivot(@Nullable Point pagePoint) {
        return new Selection(ids, scope, pagePoint, null);
    }

    /** After the nodes were moved or turned. */
    public Selection moved(Affine pageChange) {
        Motion total = motion != null && motion.sinceCopy ? new Motion(motion.pageChange.then(pageChange), true) : null;
        return new Selection(ids, scope, pivot == null ? null : pageChange.map(pivot), total);
    }

    /** After a change that is not to be repeated. */
    Selection reshaped(Affine pageChange) {
        return new Selection(ids, scope, pivot == null ? null : pageChange.map(pivot), motion);
    }

    /** These nodes as fresh copies of {@code originals}. */
    Selection copiedFrom(Selection originals) {
        return new Selection(ids, scope, originals.pivot, new Motion(Affine.IDENTITY, true));
    }
}
