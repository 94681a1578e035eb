package pantograph.tool.command;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pantograph.edit.Outcome;
import pantograph.edit.Rerouting;
import pantograph.edit.Splicing;
import pantograph.model.Connector;
import pantograph.model.LabelSlot;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.control.Controller;
import pantograph.tool.link.Branching;
import pantograph.tool.link.Connecting;
import pantograph.tool.link.ConnectorHandles;
import pantograph.tool.link.Growing;
import pantograph.tool.part.PartEditor;
import pantograph.tool.typing.Typing;

/** Connecting by keyboard, and the commands of connectors. */
final class ConnectorCommands {
    private final Controller controller;
    private final Workbench bench;
    private final Editor editor;
    private final Styling styling;

    ConnectorCommands(Controller controller) {
        this.controller = controller;
        this.bench = controller.bench();
        this.editor = bench.editor();
        this.styling = new Styling(controller);
    }

    List<Command> all() {
        return List.of(
                grow("grow.right", "Right", Side.RIGHT).on("ctrl RIGHT"),
                grow("grow.down", "Below", Side.BOTTOM).on("ctrl DOWN"),
                grow("grow.left", "Left", Side.LEFT).on("ctrl LEFT"),
                grow("grow.up", "Above", Side.TOP).on("ctrl UP"),
                branch("tree.child", "Add Child", Branching::child).on("ctrl T", "INSERT"),
                branch("tree.sibling", "Add Sibling", Branching::sibling).on("ctrl shift ENTER"),
                branch("tree.parent", "Add Parent", Branching::parent).on("ctrl shift T"),
                Command.of("connector.insert", "Insert Shape into Connector", this::insert)
                        .on("ctrl shift J")
                        .when(this::canInsert),
                Command.of(
                                "delete.join",
                                "Delete and Join",
                                () -> editor.apply(
                                        "Delete and Join", Splicing.deleteAndJoin(editor.scene(), editor.selection())))
                        .on("ctrl DELETE", "ctrl BACK_SPACE")
                        .when(() -> controller.typing().isEmpty()
                                && shapes().anyMatch(id ->
                                        !editor.scene().connectorsOn(id).isEmpty())),
                Command.of(
                                "connect",
                                "Connect Selected Shapes",
                                () -> editor.apply("Connect", Connecting.chain(bench, shapes().toList())))
                        .on("ctrl J")
                        .when(() -> shapes().limit(2).count() == 2),
                routing("routing.straight", "Straight Connector", Routing.STRAIGHT),
                routing("routing.orthogonal", "Orthogonal Connector", Routing.ORTHOGONAL),
                routing("routing.curved", "Curved Connector", Routing.CURVED),
                onConnectors(
                        "connector.reverse",
                        "Reverse Connector",
                        () -> styling.changeConnectors("Reverse Connector", Connector::reversed)),
                onConnectors(
                        "connector.reset",
                        "Reset Route",
                        () -> editor.apply("Reset Route", styling.selected().eachShape(Rerouting::reset))),
                endLabel("connector.startLabel", "Edit Start Label", LabelSlot.START),
                endLabel("connector.endLabel", "Edit End Label", LabelSlot.END));
    }

    private Stream<String> shapes() {
        return editor.selection().ids().stream()
                .filter(id -> !editor.page().node(id).isConnector());
    }

    private Command grow(String id, String where, Side side) {
        return Command.of(
                        id,
                        "Add Connected Shape " + where,
                        () -> controller.start(() -> PartEditor.ofChosen(bench)
                                .map(parts -> parts.add(side))
                                .orElseGet(() -> Growing.towards(bench, side))))
                .when(() ->
                        Growing.canGrow(editor) || PartEditor.ofChosen(bench).isPresent());
    }

    private Command branch(String id, String title, Function<Workbench, Typing> start) {
        return Command.of(id, title, () -> controller.start(() -> start.apply(bench)))
                .when(() -> Branching.canBranch(editor));
    }

    private List<String> connectors() {
        return editor.selection().ids().stream()
                .filter(id -> editor.page().node(id).isConnector())
                .toList();
    }

    /** One connector is selected, alone or with the shape to go into it. */
    private boolean canInsert() {
        return editor.selection().ids().size() <= 2
                && connectors().size() == 1
                && shapes().allMatch(id ->
                        Splicing.canInsert(editor.scene(), editor.page().node(id)));
    }

    private void insert() {
        String connector = connectors().get(0);
        shapes().findFirst()
                .ifPresentOrElse(
                        shape -> editor.apply(
                                "Insert Shape",
                                Outcome.selecting(
                                        Splicing.halfway(
                                                editor.scene(),
                                                editor.page(),
                                                connector,
                                                shape,
                                                bench.ids().freshOn(editor.page())),
                                        List.of(shape))),
                        () -> controller.start(() -> Growing.within(bench, connector)));
    }

    private Command onConnectors(String id, String title, Runnable action) {
        return Command.of(id, title, action).when(() -> !styling.connectors().isEmpty());
    }

    private Command routing(String id, String title, Routing routing) {
        return onConnectors(
                        id,
                        title,
                        () -> styling.changeConnectors("Change Routing", old -> Rerouting.routed(old, routing)))
                .checkedWhen(() -> !styling.connectors().isEmpty()
                        && styling.connectors().stream().allMatch(connector -> connector.routing() == routing));
    }

    private Command endLabel(String id, String title, LabelSlot slot) {
        return Command.of(id, title, () -> controller.start(() -> new Typing(bench, editor.current(), slot)))
                .when(() -> ConnectorHandles.of(bench).isPresent());
    }
}
