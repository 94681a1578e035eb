package pantograph.edit.shape;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Predicate;
import pantograph.geometry.Affine;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.text.PlacedLabel;

/**
 * Keeps labels readable through edits that are not meant to touch their letters. A matrix cannot tell a shape that was
 * skewed or turned over on purpose from one that had to follow a resize or two flips, so the label remembers it.
 */
public final class Lettering {
    private final Page before;
    private final Predicate<Affine> spoils;
    private final Map<String, Boolean> readable = new HashMap<>();

    private Lettering(Page before, Predicate<Affine> spoils) {
        this.before = before;
        this.spoils = spoils;
    }

    /** After a resize of these nodes, which may have sheared what is turned in them, or pulled them inside out. */
    public static Page unsheared(Page before, Page after, Collection<String> ids) {
        return new Lettering(before, matrix -> matrix.shears() || isUpsideDown(matrix)).kept(after, ids);
    }

    /** After these nodes were flipped. */
    public static Page rightWayUp(Page before, Page after, Collection<String> ids) {
        return new Lettering(before, Lettering::isUpsideDown).kept(after, ids);
    }

    /** Whether a first label would stand on its head because its shape has been flipped both ways. */
    public static boolean isFlippedOver(Page page, String id) {
        return isUpsideDown(page.localToPage(id))
                && page.chain(id).stream()
                        .anyMatch(node -> node.transform().scaleX() < 0
                                || node.transform().scaleY() < 0);
    }

    /** Mirrored text is put right anyway. */
    private static boolean isUpsideDown(Affine localToPage) {
        return !localToPage.mirrors() && PlacedLabel.readsBackwards(localToPage);
    }

    private Page kept(Page after, Collection<String> ids) {
        for (String id : ids) {
            visit(before.node(id), after.node(id), before.parentToPage(id), after.parentToPage(id));
        }
        return after.updateEach(readable.keySet(), node -> {
            Node changed = node;
            for (LabelSlot slot : LabelSlot.of(node)) {
                Label label = slot.get(node);
                changed = label.isEmpty() || label.upright()
                        ? changed
                        : slot.set(changed, label.withReadable(requireNonNull(readable.get(node.id()))));
            }
            return changed;
        });
    }

    private void visit(Node was, Node is, Affine oldParentToPage, Affine parentToPage) {
        boolean labelled =
                LabelSlot.of(is).stream().anyMatch(slot -> !slot.get(is).isEmpty());
        if (!labelled && !is.hasChildren()) {
            return;
        }
        Affine oldToPage = oldParentToPage.times(was.transform().matrix());
        Affine localToPage = parentToPage.times(is.transform().matrix());
        boolean spoilt = spoils.test(localToPage);
        boolean newlySheared = localToPage.shears() && !oldToPage.shears();
        if (labelled && (newlySheared || spoilt != spoils.test(oldToPage)) && (spoilt || !localToPage.shears())) {
            readable.put(is.id(), spoilt);
        }
        Iterator<Node> old = was.children().iterator();
        is.children().forEach(child -> visit(old.next(), child, oldToPage, localToPage));
    }
}
