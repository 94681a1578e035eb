package pantograph.tool.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.edit.Search;
import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.model.Drafting;
import pantograph.model.LabelSlot;
import pantograph.route.Wire;
import pantograph.scene.Part;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;
import pantograph.text.PlacedLabel;

/** What the tools show over the drawing, as data in screen space. The window decides how each role looks. */
public final class Overlay {
    public enum Role {
        HOVER,
        SELECTED,
        FRAME,
        SCOPE,
        GUIDE,
        MARQUEE,
        TOUCH_MARQUEE,
        TEXT_SELECTION,
        CARET,
        RULER_GUIDE,
        X_AXIS,
        Y_AXIS
    }

    public enum GripKind {
        SQUARE,
        ROUND,
        ROUND_CHOSEN,
        SQUARE_CHOSEN,
        CONTROL,
        PORT,
        SPROUT,
        SPROUT_CHOSEN,
        BAR,
        PLUS,
        ROTATE,
        PIVOT,
        CENTRE,
        LINK,
        SNAP
    }

    public record Trace(Outline outline, Role role) {}

    /** A handle. It has the same size at every zoom. */
    public record Grip(Point point, GripKind kind, double angle) {}

    /** A few words beside a screen point. */
    public record Caption(Point point, String text) {}

    private final Affine pageToScreen;
    private final List<Caption> captions = new ArrayList<>();
    private final List<Trace> traces = new ArrayList<>();
    private final List<Grip> grips = new ArrayList<>();
    private PointerLook look = PointerLook.of(PointerLook.Kind.ARROW);
    private String readout = "";
    private String hint = "";

    public Overlay(Affine pageToScreen) {
        this.pageToScreen = pageToScreen;
    }

    public void trace(Outline pageOutline, Role role) {
        traceOnScreen(pageOutline.mapped(pageToScreen), role);
    }

    public void traceOnScreen(Outline screenOutline, Role role) {
        traces.add(new Trace(screenOutline, role));
    }

    /** A shape's outline, or a group's frame. */
    public void traceNode(Scene scene, String id, Role role) {
        trace(scene.part(id, ""), role);
    }

    public void trace(Part part, Role role) {
        SceneNode node = part.node();
        if (!node.localBounds().isEmpty()) {
            Wire wire = node.wire();
            Outline outline = node.node().isGroup()
                    ? Outline.rectangle(node.localBounds(), 0)
                    : wire != null ? wire.line().plus(wire.heads()) : node.outline();
            trace(outline.mapped(part.localToPage()), role);
        }
    }

    /** A range of the characters of a label. */
    public void markText(Scene scene, String id, LabelSlot slot, int from, int to) {
        markText(scene.part(id, ""), slot, from, to);
    }

    public void markText(Part part, LabelSlot slot, int from, int to) {
        PlacedLabel label = part.node().labelForEditing(slot);
        Affine localToPage = part.localToPage();
        for (Box box : label.block().boxesBehind(from, to)) {
            trace(
                    Outline.rectangle(box, 0).mapped(localToPage.times(label.blockToLocal(localToPage))),
                    Role.TEXT_SELECTION);
        }
    }

    /** A search result, if it is on this page. */
    public void markMatch(Scene scene, Search.Match match) {
        if (match.pageId().equals(scene.page().id()) && scene.page().contains(match.nodeId())) {
            markText(scene.part(match.nodeId(), match.part()), match.slot(), match.start(), match.end());
        }
    }

    public void grip(Point pagePoint, GripKind kind) {
        grips.add(new Grip(pageToScreen.map(pagePoint), kind, 0));
    }

    public void caption(Point pagePoint, String text) {
        captions.add(new Caption(pageToScreen.map(pagePoint), text));
    }

    public List<Caption> captions() {
        return Collections.unmodifiableList(captions);
    }

    /** Marks a point that has been snapped to, and says what it is. */
    public void snap(Point pagePoint, String name) {
        grip(pagePoint, GripKind.SNAP);
        caption(pagePoint, name);
    }

    /** The control handles that are drawn out from a knot on the page. */
    public void handlesOf(Knot knot) {
        for (Point control : List.of(knot.in(), knot.out())) {
            if (!control.equals(knot.point())) {
                trace(Outline.line(knot.point(), control), Role.SELECTED);
                grip(control, GripKind.CONTROL);
            }
        }
    }

    public void grip(Grip grip) {
        grips.add(grip);
    }

    public void look(PointerLook.Kind kind) {
        look(PointerLook.of(kind));
    }

    public void look(PointerLook cursor) {
        look = cursor;
    }

    public PointerLook look() {
        return look;
    }

    /** A measurement to show beside the pointer. */
    public void readout(String text) {
        readout = text;
    }

    public String readout() {
        return readout;
    }

    /** A line of help for the status bar. */
    public void hint(String text) {
        hint = text;
    }

    public String hint() {
        return hint;
    }

    public List<Trace> traces() {
        return Collections.unmodifiableList(traces);
    }

    public List<Grip> grips() {
        return Collections.unmodifiableList(grips);
    }

    /** @deprecated It ignores the page's unit; pass its {@link Drafting}. */
    @Deprecated
    public static String size(double width, double height) {
        return size(Drafting.USUAL, width, height);
    }

    /** In the page's unit. */
    public static String size(Drafting drafting, double width, double height) {
        return length(drafting, width) + " × " + length(drafting, height);
    }

    public static String length(Drafting drafting, double length) {
        return drafting.isMeasured() ? drafting.format(length) : Numbers.display(length, 1);
    }

    public static String lengthAndAngle(Drafting drafting, double length, double angle) {
        return length(drafting, length) + " at " + degrees(angle);
    }

    public static String degrees(double angle) {
        return Numbers.display(Numbers.roundTo(Angles.normalize(angle), 0.1), 1) + "°";
    }

    /** @deprecated It ignores the page's unit; pass its {@link Drafting}. */
    @Deprecated
    public static String lengthAndAngle(double length, double angle) {
        return lengthAndAngle(Drafting.USUAL, length, angle);
    }
}
