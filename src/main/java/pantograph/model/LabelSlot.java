package pantograph.model;

import java.util.List;
import java.util.stream.Collectors;
import pantograph.model.label.Label;

/** Which of a node's labels is meant. Only connectors have the two at the ends. */
public enum LabelSlot {
    START,
    MAIN,
    END;

    public static List<LabelSlot> of(Node node) {
        return node.isConnector() ? List.of(values()) : List.of(MAIN);
    }

    /** All of a node's text, a label to a line. */
    public static String allText(Node node) {
        return of(node).stream()
                .map(slot -> slot.get(node).text().plain())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    public Label get(Node node) {
        return this != MAIN && node.isConnector()
                ? node.connector().end(this == START).label()
                : node.label();
    }

    public Node set(Node node, Label label) {
        return this == MAIN
                ? node.withLabel(label)
                : Connector.change(node, connector -> connector.withEnd(this == START, end -> end.withLabel(label)));
    }
}
