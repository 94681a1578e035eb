package pantograph.ui.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import pantograph.composite.sequence.Participant;
import pantograph.composite.sequence.Step;
import pantograph.model.link.Arrow;
import pantograph.tool.part.SequenceEditor;
import pantograph.tool.part.TableEditor;
import pantograph.ui.look.Widgets;

/** The rows for the parts of a table or a sequence diagram. */
record CompositeRows(Section section) {
    /** An entry of a list, shown by its title. */
    private record Option<T>(T value, String title) {
        @Override
        public String toString() {
            return Widgets.shortened(Widgets.plain(title), 24);
        }
    }

    void buildTable() {
        section.row(
                "Rows",
                buttons("table.row.above table.row.below table.row.delete"),
                section.check(
                        "table.header",
                        "Header",
                        "The first row names the table or its columns",
                        () -> TableEditor.of(section.actions.bench()).stream()
                                .map(table -> table.table().header()),
                        on -> section.actions.run("table.header")));
        section.row(
                "Columns",
                buttons("table.column.left table.column.right table.column.delete"),
                buttons("table.merge table.split"));
    }

    private JPanel buttons(String ids) {
        return Section.strip(
                Stream.of(ids.split(" ", -1)).map(section.actions::button).toList());
    }

    private Optional<SequenceEditor> diagram() {
        return SequenceEditor.of(section.actions.bench());
    }

    private Optional<Step> step(Predicate<Step.Type> wanted) {
        return diagram().flatMap(SequenceEditor::step).filter(step -> wanted.test(step.type()));
    }

    private void change(UnaryOperator<Step> change) {
        section.actions.edit(() -> diagram().ifPresent(diagram -> diagram.changeStep("Change Step", change)));
    }

    void buildSequence() {
        Predicate<Step.Type> isMessage = type -> type == Step.Type.MESSAGE;
        JButton fragments = section.menuButton("sequence.fragment", "Wrap in a fragment", "sequence.fragment", () -> {
            JPopupMenu menu = new JPopupMenu();
            Step.Type.OPERATORS.forEach(operator -> menu.add(section.actions.menuItem("sequence." + operator.word())));
            return menu;
        });
        JPanel adding = buttons("sequence.participant sequence.message sequence.reply sequence.note sequence.branch");
        adding.add(fragments, "w 27!, h 24!", 4);
        section.row("Add", adding);
        section.row(
                "Figure",
                () -> diagram().flatMap(SequenceEditor::participant).isPresent(),
                choice(
                        "sequence.figure",
                        "What stands at the ends of the lifeline",
                        () -> List.of(Participant.Figure.values()),
                        CompositeRows::titleOf,
                        () -> diagram().flatMap(SequenceEditor::participant).map(Participant::figure),
                        figure ->
                                section.actions.edit(() -> diagram().ifPresent(diagram -> diagram.setFigure(figure)))));
        end("From", Step::from, (step, id) -> step.between(id, step.to()), isMessage.or(Step.Type::isNote));
        end("To", Step::to, (step, id) -> step.between(step.from(), id), isMessage.or(type -> type == Step.Type.NOTE));
        section.row(
                "Arrow",
                () -> step(isMessage).isPresent(),
                choice(
                        "sequence.head",
                        "The arrowhead",
                        () -> List.of(Arrow.FILLED, Arrow.OPEN, Arrow.CROSS, Arrow.NONE),
                        CompositeRows::titleOf,
                        () -> step(isMessage).map(step -> step.arrow(false)),
                        arrow -> change(step -> step.withArrow(false, arrow))),
                section.check(
                        "sequence.dashed",
                        "Reply",
                        "A reply is dashed",
                        () -> step(isMessage).stream().map(Step::isReply),
                        reply -> change(step -> step.asReply(reply))));
        section.row("", () -> step(isMessage).isPresent(), section.actions.checkBox("sequence.activate"));
        type(
                "Place",
                List.of(Step.Type.NOTE, Step.Type.NOTE_LEFT, Step.Type.NOTE_RIGHT),
                type -> type == Step.Type.NOTE ? "Over" : titleOf(type).replace("Note ", "To the "));
        type("Kind", Step.Type.OPERATORS, Step.Type::word);
        section.row("", section.actions.checkBox("sequence.numbers"));
    }

    private static String titleOf(Enum<?> option) {
        return option.name().charAt(0)
                + option.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private void end(
            String label, Function<Step, String> end, BiFunction<Step, String, Step> with, Predicate<Step.Type> has) {
        Supplier<List<Participant>> all = () ->
                diagram().map(diagram -> diagram.sequence().participants()).orElse(List.of());
        section.row(
                label,
                () -> step(has).isPresent(),
                choice(
                        "sequence." + label.toLowerCase(Locale.ROOT),
                        label + " which participant",
                        all,
                        Participant::name,
                        () -> step(has)
                                .flatMap(step -> all.get().stream()
                                        .filter(each -> each.id().equals(end.apply(step)))
                                        .findFirst()),
                        chosen -> change(step -> with.apply(step, chosen.id()))));
    }

    private void type(String label, List<Step.Type> types, Function<Step.Type, String> title) {
        section.row(
                label,
                () -> step(types::contains).isPresent(),
                choice(
                        "sequence." + label.toLowerCase(Locale.ROOT),
                        label,
                        () -> types,
                        title,
                        () -> step(types::contains).map(Step::type),
                        type -> change(step -> step.withType(type))));
    }

    private <T> JComponent choice(
            String name,
            String title,
            Supplier<List<T>> options,
            Function<T, String> words,
            Supplier<Optional<T>> value,
            Consumer<T> apply) {
        Function<T, Option<T>> option = each -> new Option<>(each, words.apply(each));
        return section.choice(
                name,
                title,
                () -> options.get().stream().map(option).toList(),
                () -> value.get().map(option).stream(),
                chosen -> apply.accept(chosen.value));
    }
}
