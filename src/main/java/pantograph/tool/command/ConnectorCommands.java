package pantograph.tool.command;

import java.util.List;
import java.util.stream.Stream;
import pantograph.edit.Rerouting;
import pantograph.model.Connector;
import pantograph.model.LabelSlot;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.control.Controller;
import pantograph.tool.link.Connecting;
import pantograph.tool.link.ConnectorHandles;
import pantograph.tool.link.Growing;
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
                        id, "Add Connected Shape " + where, () -> controller.start(() -> Growing.towards(bench, side)))
                .when(() -> Growing.canGrow(editor));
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
