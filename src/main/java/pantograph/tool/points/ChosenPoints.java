package pantograph.tool.points;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pantograph.edit.Outcome;
import pantograph.edit.Selection;
import pantograph.edit.Structure;
import pantograph.edit.shape.Outlines;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.tool.Editor;

/** The points that are chosen on the selected path, and what the inspector and commands can do with them. */
public final class ChosenPoints {
    private final Editor editor;
    private final EditedPath path;
    private final Set<KnotEdits.Ref> refs;

    /** {@code refs} is the tool's own set, which an edit that renumbers the points empties. */
    ChosenPoints(Editor editor, EditedPath path, Set<KnotEdits.Ref> refs) {
        this.editor = editor;
        this.path = path;
        this.refs = refs;
    }

    /** In the parent, as the position of a shape is. */
    public Stream<Point> positions() {
        return refs.stream()
                .map(ref -> path.node()
                        .transform()
                        .matrix()
                        .map(ref.in(path.outline()).point()));
    }

    /** Moves each point, with its handles. */
    public void move(UnaryOperator<Point> inParent) {
        Affine localToParent = path.node().transform().matrix();
        Outline outline = path.outline();
        for (KnotEdits.Ref ref : refs) {
            Point now = localToParent.map(ref.in(outline).point());
            outline = KnotEdits.moved(
                    outline,
                    Set.of(ref),
                    localToParent
                            .inverse()
                            .orElse(Affine.IDENTITY)
                            .map(inParent.apply(now).minus(now)));
        }
        editor.apply("Move Points", path.with(outline, editor.current()));
    }

    public boolean canBreak() {
        return refs.stream().anyMatch(ref -> !KnotEdits.isEnd(path.outline(), ref));
    }

    public void breakApart() {
        renumber("Break Path", KnotEdits.broken(path.outline(), refs));
    }

    public boolean canJoin() {
        return refs.size() == 2 && !canBreak();
    }

    public void join() {
        List<KnotEdits.Ref> ends = List.copyOf(refs);
        renumber("Join Points", KnotEdits.joined(path.outline(), ends.get(0), ends.get(1)));
    }

    private void renumber(String name, Outline changed) {
        refs.clear();
        editor.apply(name, path.with(changed, editor.current()));
    }

    public static boolean isOpen(Node node) {
        return (node.content().isOpenPath() || node.content().isStraightLine()) && !node.hasChildren();
    }

    /** Open paths and lines become one with the look of the bottom one, joined end to nearest end. */
    public static Outcome joined(Page page, Selection selection) {
        List<String> ids = List.copyOf(selection.ids());
        Node bottom = page.node(ids.get(0));
        if (ids.stream().skip(1).anyMatch(id -> !page.node(id).label().isEmpty())) {
            throw new RefusedException("Only the bottom path can keep its text. Remove that of the others first.");
        }
        Affine pageToLocal = page.localToPage(bottom.id())
                .inverse()
                .orElseThrow(() -> new RefusedException("The bottom path has a scale of 0."));
        Outline outline = ids.stream()
                .map(id -> page.node(id)
                        .content()
                        .editableOutline()
                        .mapped(page.localToPage(id).then(pageToLocal)))
                .reduce(Outline.EMPTY, Outline::plus);
        for (int joins = 1; joins < ids.size(); joins++) {
            Outline now = outline;
            List<KnotEdits.Ref> ends = KnotEdits.refs(now).stream()
                    .filter(ref -> KnotEdits.isEnd(now, ref))
                    .toList();
            outline = ends.stream()
                    .flatMap(one -> ends.stream()
                            .filter(other -> one.contour() < other.contour())
                            .map(other -> List.of(one, other)))
                    .min(Comparator.comparingDouble(pair -> pair.get(0)
                            .in(now)
                            .point()
                            .distanceTo(pair.get(1).in(now).point())))
                    .map(pair -> KnotEdits.joined(now, pair.get(0), pair.get(1)))
                    .orElse(now);
        }
        Page rest = Structure.delete(page, Selection.of(page, ids.subList(1, ids.size())))
                .page();
        return Outcome.selecting(rest.replace(Outlines.withOutline(bottom, outline)), List.of(bottom.id()));
    }
}
