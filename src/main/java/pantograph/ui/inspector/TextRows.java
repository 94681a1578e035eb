package pantograph.ui.inspector;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JPanel;
import pantograph.geometry.Numbers;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.ParagraphStyle;
import pantograph.model.label.TextStyle;
import pantograph.text.Fonts;
import pantograph.tool.command.Styling;
import pantograph.tool.part.TableEditor;
import pantograph.ui.color.ColorButton;
import pantograph.ui.look.Widgets;

/** Font, size, colour and emphasis, of the selected characters while typing; and how the label sits in its shape. */
record TextRows(Section section, Styling styling) {
    private record Place(LabelPlace.Position position) {
        @Override
        public String toString() {
            return switch (position) {
                case USUAL -> "Automatic";
                case BOX -> "Inside, out to the corners";
                case ABOVE -> "Above";
                case BELOW -> "Below";
                case LEFT -> "To the left";
                case RIGHT -> "To the right";
            };
        }
    }

    private enum Turn {
        WITH_THE_SHAPE("With the shape"),
        READABLE("Along it, but readable"),
        UPRIGHT("Keep upright");

        private final String title;

        Turn(String title) {
            this.title = title;
        }

        static Turn of(Label label) {
            if (label.upright()) {
                return UPRIGHT;
            }
            return label.readable() ? READABLE : WITH_THE_SHAPE;
        }

        Label applyTo(Label label) {
            return label.withUpright(this == UPRIGHT).withReadable(this == READABLE);
        }

        @Override
        public String toString() {
            return title;
        }
    }

    private Stream<TextStyle> styles() {
        return styling.textStyles().stream();
    }

    private Stream<Label> labels() {
        return styling.labels().stream();
    }

    void build() {
        section.row(
                "Font",
                section.choice(
                        "text.font",
                        "Font",
                        Fonts::families,
                        () -> styles().map(TextStyle::font),
                        font -> styling.changeText("Change Font", style -> style.withFont(font))));
        JPanel look = Widgets.panel("insets 0, gapx 5", "[grow, fill][]", "[grow, fill]");
        look.add(
                section.number(
                        "text.size",
                        "Font size",
                        "",
                        () -> styles().mapToDouble(TextStyle::size),
                        size -> styling.changeText(
                                "Change Font Size",
                                style -> style.withSize(Numbers.clamp(size, TextStyle.SMALLEST, TextStyle.LARGEST)))),
                "wmin 0, hmin 0");

        look.add(Section.strip(Stream.of("text.bold", "text.italic", "text.underline", "text.strike")
                .map(section.actions::button)
                .toList()));
        section.row("Size", look);
        ColorButton letters = section.color(
                "text.color",
                "Text colour",
                false,
                () -> styles().map(TextStyle::color),
                color -> styling.changeText("Change Text Colour", style -> style.withColor(color)));
        ColorButton behind = section.color(
                "text.highlight",
                "Colour behind the text",
                false,
                () -> styles().map(TextStyle::highlight),
                color -> styling.changeText("Change Highlight", style -> style.withHighlight(color)));
        letters.setText("Text");
        behind.setText("Marker");
        section.row("Colour", letters, behind);
        BooleanSupplier own = () -> !styling.reachesOnlyParts();
        section.row(
                "Align",
                () -> own.getAsBoolean()
                        || TableEditor.of(section.actions.bench()).isPresent(),
                section.options("text.", "Align", Label.Align.class, styling::alignments, styling::align),
                section.options(
                        "text.",
                        "Align",
                        Label.VerticalAlign.class,
                        () -> labels().map(Label::verticalAlign),
                        align -> changeLayout(label -> label.withVerticalAlign(align))));
        section.row(
                "Lines",
                section.number(
                                "text.spacing",
                                "Line spacing, as a share of the usual",
                                "%",
                                () -> styles().mapToDouble(
                                                style -> 100 * style.paragraph().lineSpacing()),
                                percent -> styling.changeParagraphs(
                                        "Change Line Spacing",
                                        text -> text.restyled(style -> style.withLineSpacing(Numbers.clamp(
                                                Numbers.tidyFactor(percent / 100),
                                                ParagraphStyle.TIGHTEST,
                                                ParagraphStyle.LOOSEST)))))
                        .after("↕"),
                Section.strip(Stream.of("text.bullets", "text.numbers")
                        .map(section.actions::button)
                        .toList()));
        section.row(
                "Place",
                () -> section.editor
                        .selection()
                        .only()
                        .map(section.editor.page()::node)
                        .map(node ->
                                node.content().hasInside() && !node.content().isFreeText())
                        .orElse(true),
                section.choice(
                        "text.position",
                        "Where the label is",
                        () -> Stream.of(LabelPlace.Position.values())
                                .map(Place::new)
                                .toList(),
                        () -> labels().map(label -> new Place(label.place().position())),
                        place -> styling.placeLabels(place.position())));
        section.row(
                "Turn",
                own,
                section.choice(
                        "text.turn",
                        "How the text follows a shape that is turned or skewed",
                        () -> List.of(Turn.values()),
                        () -> labels().map(Turn::of),
                        turn -> changeLayout(turn::applyTo)));
        section.row(
                "",
                own,
                Section.strip(List.of(
                        section.check(
                                "text.wrap",
                                "Wrap",
                                "Break lines at the shape's width",
                                () -> labels().map(Label::wrap),
                                on -> changeLayout(label -> label.withWrap(on))),
                        section.check(
                                "text.grow",
                                "Grow",
                                "Grow the shape to fit its text",
                                () -> labels().map(Label::grow),
                                on -> changeLayout(label -> label.withGrow(on))))));
    }

    private void changeLayout(UnaryOperator<Label> change) {
        styling.changeLabel("Change Text Layout", change);
    }
}
