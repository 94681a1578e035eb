package pantograph.tool.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import pantograph.composite.sequence.Step;
import pantograph.tool.control.Controller;
import pantograph.tool.input.Gesture;
import pantograph.tool.part.SequenceEditor;

/** The commands of sequence diagrams. */
final class SequenceCommands {
    private final Controller controller;

    SequenceCommands(Controller controller) {
        this.controller = controller;
    }

    List<Command> all() {
        Predicate<SequenceEditor> onMessage = diagram -> diagram.message().isPresent();
        List<Command> commands = new ArrayList<>(List.of(
                writing(
                        "sequence.participant",
                        "Add Participant",
                        diagram -> true,
                        diagram -> diagram.addParticipant(true)),
                writing("sequence.message", "Add Message", diagram -> true, diagram -> diagram.addMessage(true)),
                writing("sequence.reply", "Add Reply", onMessage, SequenceEditor::addReply),
                writing("sequence.note", "Add Note", diagram -> true, SequenceEditor::addNote),
                writing("sequence.branch", "Add Branch", SequenceEditor::canBranch, SequenceEditor::addBranch),
                command("sequence.activate", "Activate Receiver", onMessage, SequenceEditor::toggleActivation)
                        .checkedWhen(holds(SequenceEditor::activates)),
                command("sequence.numbers", "Number Messages", diagram -> true, SequenceEditor::toggleNumbering)
                        .checkedWhen(
                                holds(diagram -> diagram.sequence().numbering().isPresent()))));
        Step.Type.OPERATORS.forEach(operator -> commands.add(writing(
                "sequence." + operator.word(),
                "Wrap in Fragment: " + operator.word(),
                diagram -> true,
                diagram -> diagram.wrap(operator))));
        return commands;
    }

    private BooleanSupplier holds(Predicate<SequenceEditor> condition) {
        return () -> SequenceEditor.of(controller.bench()).filter(condition).isPresent();
    }

    private Command command(
            String id, String title, Predicate<SequenceEditor> possible, Consumer<SequenceEditor> action) {
        return Command.of(id, title, () -> SequenceEditor.of(controller.bench()).ifPresent(action))
                .when(holds(possible));
    }

    private Command writing(
            String id, String title, Predicate<SequenceEditor> possible, Function<SequenceEditor, Gesture> start) {
        return command(id, title, possible, diagram -> controller.start(() -> start.apply(diagram)));
    }
}
