package pantograph.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import pantograph.edit.shape.Reparenting;
import pantograph.edit.shape.TextFit;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.look.Look;
import pantograph.model.look.LookField;
import pantograph.model.style.Style;
import pantograph.scene.Ports;
import pantograph.scene.Scene;

/** Changes what kind of shape a node is, keeping its id, place, look, text and links. */
public final class Kinds {
    private Kinds() {}

    public static boolean canChange(Node node) {
        return node.content().canChangeKind();
    }

    /** Each port that is in use goes to the nearest one of the new shape. */
    public static Page changed(Scene scene, Collection<String> ids, Content.Sized kind) {
        List<String> shapes =
                ids.stream().filter(id -> canChange(scene.page().node(id))).toList();
        Scene reshaped = scene.updated(scene.page().updateEach(shapes, node -> asKind(node, kind)));
        Page page = reshaped.page();
        for (String id : shapes) {
            List<Point> ports = Ports.of(reshaped.node(id));
            UnaryOperator<End> refit = end -> end.attachment() instanceof Attachment.Port port
                            && port.node().equals(id)
                            && !ports.isEmpty()
                    ? end.withAttachment(new Attachment.Port(
                            id, Collections.min(ports, Comparator.comparingDouble(port.shares()::distanceTo))))
                    : end;
            page = page.updateEach(
                    scene.connectorsOn(id), node -> Connector.change(node, connector -> connector.withEnds(refit)));
        }
        return page;
    }

    private static Node asKind(Node node, Content.Sized kind) {
        Box box = node.content().box();
        Node changed = node.withContent(kind.withSize(box.width(), box.height()))
                .withTransform(node.transform()
                        .placing(Point.ORIGIN, node.transform().matrix().map(box.at(0, 0))))
                .withStyle(node.style().equals(Style.BARE) ? Style.DEFAULT : node.style())
                .withLabel(
                        isArranged(node)
                                ? node.label()
                                : kind.defaultLabel()
                                        .withText(node.label().text())
                                        .withReadable(node.label().readable()));
        // An icon's lines need the round ends that it was drawn for.
        Node capped = Looks.following(
                changed,
                Look.DEFAULT.withStyle(node.content().defaultStyle()),
                Look.DEFAULT.withStyle(kind.defaultStyle()),
                Set.of(LookField.CAP, LookField.JOIN));
        return TextFit.fitted(Reparenting.keepingChildren(node, capped));
    }

    /** Whether someone has chosen how the label sits, so that it should not follow the new shape. */
    private static boolean isArranged(Node node) {
        return !node.content()
                .defaultLabel()
                .withText(node.label().text())
                .equals(node.label().withReadable(false));
    }
}
