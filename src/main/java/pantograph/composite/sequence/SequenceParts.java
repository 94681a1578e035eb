package pantograph.composite.sequence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.link.Attachment;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Makes the nodes of a sequence diagram as its layout finds their places. What is not stored takes its owner's colours. */
final class SequenceParts {
    private static final double GROUP_MARGIN = 12;
    private static final double CROSS = 8;
    private static final int LIFELINE_ALPHA = 130;
    private static final int TAG_ALPHA = 56;

    private final Sequence sequence;
    private final Lifelines lifelines;

    // From back to front.
    private final Deque<Node> backdrops = new ArrayDeque<>();
    private final List<Node> lines = new ArrayList<>();
    private final Deque<Node> bars = new ArrayDeque<>();
    private final List<Node> frames = new ArrayList<>();
    private final List<Node> front = new ArrayList<>();

    private final Map<String, String> owners = new HashMap<>();
    private Box box = Box.EMPTY;

    SequenceParts(Sequence sequence, Lifelines lifelines) {
        this.sequence = sequence;
        this.lifelines = lifelines;
    }

    Page page() {
        return Page.of(
                PageSetup.endless("sequence", ""),
                Stream.of(backdrops, lines, bars, frames, front)
                        .flatMap(Collection::stream)
                        .toList());
    }

    Box box() {
        return box;
    }

    String ownerOf(String path) {
        return owners.getOrDefault(path, "");
    }

    private String idFor(String owner, String role) {
        String id = Stream.iterate(owner + ":" + role, taken -> taken + "_")
                .filter(each -> !sequence.hasId(each) && !owners.containsKey(each))
                .findFirst()
                .orElseThrow();
        owners.put(id, owner);
        return id;
    }

    private Node ownerLook(String participant) {
        return sequence.participants().get(sequence.columnOf(participant)).look();
    }

    private Node boxed(Node look, Box area, double radius) {
        box = box.union(area);
        return look.withContent(new Content.Rect(area.width(), area.height(), radius))
                .withTransform(Transform.at(area.minX(), area.minY()));
    }

    private static Style thin(Style style) {
        return style.withPen(Pen.DEFAULT.withWidth(1)).withShadow(null).withHatch(Style.Hatch.NONE);
    }

    void participant(int column, double top, double end, boolean destroyed) {
        Node head = lifelines.headAt(column, top);
        Vec size = lifelines.size(column);
        double x = lifelines.x(column);
        Style line =
                thin(head.style()).withStroke(head.style().stroke().mainColor().withAlpha(LIFELINE_ALPHA));
        lines.add(Node.of(idFor(head.id(), "line"), new Content.Line(0, Math.max(0, end - top - size.y())))
                .withTransform(Transform.at(x, top + size.y()))
                .withStyle(line.withPen(line.pen().withDashes(List.of(6.0, 4.0)))));
        front.add(column, head);
        Box cross = Box.around(new Point(x, end), CROSS);
        front.add(
                destroyed
                        ? Node.of(
                                        idFor(head.id(), "cross"),
                                        new Content.Path(Outline.line(cross.at(0, 0), cross.at(1, 1))
                                                .plus(Outline.line(cross.at(0, 1), cross.at(1, 0)))))
                                .withStyle(head.style().withFill(Rgba.NONE))
                        : lifelines.headAt(column, end).withId(idFor(head.id(), "foot")));
        box = box.union(new Box(x - size.x() / 2, top, x + size.x() / 2, end + (destroyed ? CROSS : size.y())));
    }

    /** A box goes around each run of its members. */
    void groups(double bottom) {
        List<Participant> participants = sequence.participants();
        double titles = sequence.groups().stream()
                .mapToDouble(group -> Lifelines.sizeOf(group.label()).y())
                .max()
                .orElse(0);
        Set<String> drawn = new HashSet<>();
        for (int first = 0, last = 0; first < participants.size(); first = ++last) {
            String id = participants.get(first).group();
            while (last + 1 < participants.size()
                    && participants.get(last + 1).group().equals(id)) {
                last++;
            }
            Box area = new Box(
                            lifelines.x(first) - lifelines.size(first).x() / 2,
                            -titles - 2,
                            lifelines.x(last) + lifelines.size(last).x() / 2,
                            bottom)
                    .grown(GROUP_MARGIN);
            sequence.groups().stream()
                    .filter(group -> group.id().equals(id))
                    .forEach(group ->
                            backdrops.push(boxed(group.withId(drawn.add(id) ? id : idFor(id, "more")), area, 6)
                                    .withLabel(group.label().withVerticalAlign(Label.VerticalAlign.TOP))));
        }
    }

    /** An inner one ends first, and so comes first; it has to lie on the outer. */
    void bar(Step start, Box area) {
        bars.push(boxed(
                Node.of(start.id(), Content.Group.PLAIN)
                        .withStyle(thin(ownerLook(start.from()).style()))
                        .withLabel(Label.CENTRED),
                area,
                0));
    }

    /** Returns a box around its line and label. */
    Box message(Step step, Point start, Point end, Vec text, double[] headTops) {
        boolean loops = step.from().equals(step.to());
        double turn = Math.max(start.x(), end.x()) + Lifelines.LOOP_WIDTH;
        List<Point> corners = loops ? List.of(new Point(turn, start.y()), new Point(turn, end.y())) : List.of();
        Vec shift = loops ? new Vec(text.x() / 2 + 8, 0) : new Vec(0, -text.y() / 2 - 3);
        Connector line = step.look()
                .connector()
                .attached(true, port(step.from(), start, headTops))
                .attached(false, port(step.to(), end, headTops))
                .withWaypoints(corners)
                .withAvoids(false);
        front.add(step.look()
                .withContent(line)
                .withLabel(step.look().label().withPlace(LabelPlace.USUAL.withShift(shift))));
        Box area = Box.spanning(start, end).including(loops ? new Point(turn + text.x() + 8, end.y()) : end);
        box = box.union(area);
        return area;
    }

    /** On the head, though far below it, so that the line is known to join the two. */
    private Attachment port(String participant, Point tip, double[] headTops) {
        int column = sequence.columnOf(participant);
        Node head = lifelines.headAt(column, headTops[column]);
        return Attachment.Port.at(
                participant, head.transform().matrix().map(head.content().box()), tip);
    }

    void number(Step step, Point at, double number) {
        Node owner = ownerLook(step.from());
        Label label = Label.ON_LINE.withText(RichText.of(
                Numbers.display(number, 2), Looks.of(owner).text().withSize(10).withBold(true)));
        double width = Math.max(16, Lifelines.sizeOf(label).x() + 6);
        front.add(boxed(
                Node.of(idFor(step.id(), "number"), Content.Group.PLAIN)
                        .withStyle(thin(owner.style()))
                        .withLabel(label),
                Box.sized(at.x() - width / 2, at.y() - 8, width, 16),
                8));
    }

    void note(Step step, Box area) {
        front.add(boxed(step.look(), area, 2));
    }

    private static Label tagOf(Step start) {
        return Label.ON_LINE.withText(RichText.of(
                start.type().word(),
                Looks.of(start.look()).text().withItalic(false).withBold(true)));
    }

    static double tagWidth(Step start) {
        return start.type().hasText() ? Lifelines.sizeOf(tagOf(start)).x() + 22 : 0;
    }

    private static Label guard(Step step, double indent) {
        return step.look()
                .label()
                .withAlign(Label.Align.LEFT)
                .withVerticalAlign(Label.VerticalAlign.TOP)
                .withPlace(LabelPlace.USUAL.withShift(new Vec(indent + 2, -1)));
    }

    void fragment(Step start, Box area, double indent) {
        double width = tagWidth(start);
        Node frame = boxed(start.look(), area, 0).withLabel(guard(start, indent));
        if (frame.style().fill().isVisible()) {
            backdrops.push(frame);
        } else {
            frames.add(frame);
        }
        if (start.type().hasText()) {
            double height = Lifelines.sizeOf(tagOf(start)).y() + 6;
            Outline tag = Outline.polygon(List.of(
                    Point.ORIGIN,
                    new Point(width, 0),
                    new Point(width, height - 6),
                    new Point(width - 6, height),
                    new Point(0, height)));
            frames.add(Node.of(idFor(start.id(), "tag"), new Content.Path(tag))
                    .withTransform(frame.transform())
                    .withLabel(tagOf(start))
                    .withStyle(thin(frame.style())
                            .withFill(frame.style().stroke().mainColor().withAlpha(TAG_ALPHA))));
        }
    }

    void branch(Step step, Box frame, double y, double indent) {
        Style style = step.look().style();
        frames.add(step.look()
                .withContent(new Content.Line(frame.width(), 0))
                .withTransform(Transform.at(frame.minX(), y))
                .withStyle(style.withPen(style.pen().withDashes(Step.DASHES)))
                .withLabel(guard(step, indent)));
    }
}
