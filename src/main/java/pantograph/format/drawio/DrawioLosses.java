package pantograph.format.drawio;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Document;
import pantograph.model.Drafting;
import pantograph.model.Kind;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Rigging;
import pantograph.model.style.Gradient;

/** Finds what a drawing holds that draw.io cannot. */
public final class DrawioLosses {
    private final Set<String> found = new LinkedHashSet<>();

    private DrawioLosses() {}

    /** A plain sentence for each kind, without capital or full stop. */
    public static List<String> of(Document document) {
        DrawioLosses losses = new DrawioLosses();
        losses.note(
                !document.resources().components().isEmpty(),
                "components become plain groups, which no longer follow each other");
        losses.note(!document.resources().ownStyles().isEmpty(), "named styles become the shapes' own colours");
        for (Page page : document.pages()) {
            losses.note(!page.setup().sources().isEmpty(), "the Mermaid or DOT text of a diagram is left out");
            losses.note(
                    !page.setup().drafting().equals(Drafting.USUAL),
                    "a page's unit, scale, grid and guides are left out");
            page.children().forEach(node -> losses.check(node, Affine.IDENTITY));
        }
        return List.copyOf(losses.found);
    }

    private void note(boolean holds, String sentence) {
        if (holds) {
            found.add(sentence);
        }
    }

    private void check(Node node, Affine parentToPage) {
        Affine localToPage = parentToPage.times(node.transform().matrix());
        Kind kind = node.content().kind();
        note(
                !node.isGroup() && !node.isConnector() && CellBox.shears(localToPage),
                "skewed shapes are redrawn as outlines, with level text");
        note(kind == Kind.DIMENSION, "dimensions become plain shapes, which no longer measure");
        note(!node.marks().rigging().equals(Rigging.NONE), "the settings of joints are left out");
        note(kind == Kind.SEQUENCE, "sequence diagrams become plain shapes");
        note(kind == Kind.TABLE && !TableExport.suits(node, localToPage), "turned tables become plain shapes");
        note(!node.clip().isEmpty(), "groups are no longer clipped");
        note(
                node.style().fill() instanceof Gradient gradient
                        && gradient.stops().size() > 2
                        && Kept.on(node).xml().isEmpty(),
                "gradients keep two of their colours");
        note(hasEditedOrnaments(node), "changes to the parts of a draw.io shape are not kept");
        node.children().stream().filter(child -> !child.marks().ornament()).forEach(child -> check(child, localToPage));
    }

    /** Parts that follow a new size or colour of their shape do not count. */
    private static boolean hasEditedOrnaments(Node node) {
        if (!node.hasChildren()
                || node.children().stream().noneMatch(child -> child.marks().ornament())) {
            return false;
        }
        Kept kept = Kept.on(node);
        Subject subject = new Subject(node, Affine.IDENTITY, 1, Point.ORIGIN);
        Set<Aspect> changed = Aspect.changed(subject, kept.read());
        Box was = kept.boxOr(kept.markup()
                .map(cell -> Box.sized(0, 0, cell.box().width(), cell.box().height()))
                .orElse(Box.EMPTY));
        return Collections.disjoint(changed, Set.of(Aspect.FORM, Aspect.FILL, Aspect.STROKE))
                && (changed.contains(Aspect.ORNAMENTS)
                        || (changed.contains(Aspect.ORNAMENT_PLACES) && was.equals(subject.extent())));
    }
}
