package pantograph.ui.inspector;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import pantograph.model.Content;
import pantograph.model.Kind;
import pantograph.tool.Editor;

/** The rows that only some kinds of node have. */
record KindRows(Section section) {
    /** Enough to tell whether values are mixed. */
    private static final int SAMPLE = 500;

    /** A length that can be typed, for the contents that have it. */
    private record Measure(
            String name,
            String label,
            String tooltip,
            String editName,
            Function<Content, OptionalDouble> value,
            BiFunction<Content, Double, Content> change) {}

    private static final Measure CORNERS = new Measure(
            "radius",
            "Corners",
            "The radius of the corners",
            "Round Corners",
            Content::cornerRadius,
            Content::withCornerRadius);
    private static final Measure TITLE = new Measure(
            "title",
            "Title",
            "The thickness of the title bar",
            "Adjust Shape",
            content -> content.isContainer() ? content.detail() : OptionalDouble.empty(),
            Content::withDetail);
    private static final Measure DETAIL = new Measure(
            "detail",
            "Depth",
            "How deep the shape's cap, corner, slant or point is, up to what its size allows",
            "Adjust Shape",
            content -> content.isContainer() ? OptionalDouble.empty() : content.detail(),
            Content::withDetail);

    private static List<Measure> measuresOf(Kind kind) {
        return switch (kind) {
            case RECT -> List.of(CORNERS);
            case SHAPE -> List.of(TITLE, DETAIL);
            case GROUP, ELLIPSE, LINE, PATH, TEXT, IMAGE, CONNECTOR, UNKNOWN -> List.of();
        };
    }

    void build() {
        Stream.of(Kind.values())
                .flatMap(kind -> measuresOf(kind).stream())
                .distinct()
                .forEach(this::addRow);
    }

    private void addRow(Measure measure) {
        section.row(
                measure.label,
                () -> values(measure).findAny().isPresent(),
                section.number(
                        measure.name,
                        measure.tooltip,
                        " px",
                        () -> values(measure),
                        length -> set(measure, Math.max(0, length))),
                new JLabel());
    }

    private DoubleStream values(Measure measure) {
        Editor editor = section.editor;
        return editor.selection().ids().stream()
                .limit(SAMPLE)
                .map(editor.page()::node)
                .flatMapToDouble(node -> measure.value.apply(node.content()).stream());
    }

    private void set(Measure measure, double length) {
        Editor editor = section.editor;
        section.actions.controller().settle();
        editor.apply(
                measure.editName,
                editor.page()
                        .updateEach(
                                editor.selection().ids(),
                                node -> measure.value.apply(node.content()).isPresent()
                                        ? node.withContent(measure.change.apply(node.content(), length))
                                        : node));
    }
}
