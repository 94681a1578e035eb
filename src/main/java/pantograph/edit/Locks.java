package pantograph.edit;

import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.RefusedException;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.style.Style;

/**
 * The rule that what is locked stays as it is. It can still be renamed, hidden and unlocked, goes along with an unlocked
 * parent that moves, and has its connectors freed when their shapes go.
 */
public final class Locks {
    private static final int LONGEST_TITLE = 40;

    private Locks() {}

    /** Refuses, naming what is locked. Null is the page. */
    public static void requireUnlocked(Page page, @Nullable String id) {
        for (Node node : page.chain(id)) {
            if (node.marks().locked()) {
                String title = node.title()
                        .lines()
                        .findFirst()
                        .orElse("")
                        .codePoints()
                        .limit(LONGEST_TITLE)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
                throw new RefusedException("“" + title + "” is locked. Its padlock in the outline unlocks it.");
            }
        }
    }

    static void check(Edit edit, Selection selection) {
        Page before = edit.before();
        edit.difference().removed().forEach(node -> requireUnlocked(before, node.id()));
        edit.difference().added().forEach(node -> requireOpenParent(edit, node.id()));
        for (Difference.Change change : edit.difference().changes()) {
            if (isAltered(change) || isTakenElsewhere(edit, change, selection)) {
                requireUnlocked(before, change.id());
            }
            if (change.relocated() && isReparented(edit, change)) {
                requireOpenParent(edit, change.id());
            }
        }
    }

    private static void requireOpenParent(Edit edit, String id) {
        String parent = edit.after().parentOf(id);
        if (parent != null && edit.before().contains(parent)) {
            requireUnlocked(edit.before(), parent);
        }
    }

    private static boolean isAltered(Difference.Change change) {
        Node was = change.before();
        Node is = change.after();
        // A new parent may need another opacity for the same look.
        Style style = change.relocated() ? is.style().withOpacity(was.style().opacity()) : is.style();
        return change.moved()
                || !was.content().equals(is.content())
                || !was.style().equals(style)
                || !was.label().equals(is.label())
                || !Objects.equals(was.transform().anchor(), is.transform().anchor());
    }

    private static boolean isReparented(Edit edit, Difference.Change change) {
        return !Objects.equals(edit.before().parentOf(change.id()), edit.after().parentOf(change.id()));
    }

    /** Its key also changes when room is made for others, and its parent when that is ungrouped; only the selection tells. */
    private static boolean isTakenElsewhere(Edit edit, Difference.Change change, Selection selection) {
        if (!change.relocated()) {
            return false;
        }
        if (!isReparented(edit, change)) {
            return selection.contains(change.id());
        }
        String old = edit.before().parentOf(change.id());
        boolean ungrouped = old != null
                && !(edit.after().contains(old) && edit.after().node(old).hasChildren());
        return ungrouped ? edit.before().isLocked(old) : selection.covers(edit.after(), change.id());
    }
}
