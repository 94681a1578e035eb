package pantograph.edit.shape;

import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.link.Side;
import pantograph.scene.Scene;
import pantograph.text.PlacedLabel;

/** The room that a shape, or the labels of a connector, take in a layout. */
public final class Room {
    private Room() {}

    /** With its caption, but not what is in a container. It is even on both sides, so that centres line up. */
    public static Box ofShape(Scene scene, String id, Affine pageToPlane) {
        Affine localToPage = scene.page().localToPage(id);
        Box box = scene.page().node(id).isContainer()
                ? scene.node(id).bounds(pageToPlane.times(localToPage))
                : scene.treeBounds(List.of(id), pageToPlane);
        for (PlacedLabel label : scene.node(id).labels().values()) {
            Box text = label.bounds(localToPage, pageToPlane);
            box = box.union(text).union(Affine.rotate(180).about(box.centre()).map(text));
        }
        return box;
    }

    /** One after the other along the flow; zero if it has none. */
    public static Vec ofLabels(Node link, Side flow) {
        Affine turn = flow.isHorizontal() ? Affine.SWAP_AXES : Affine.IDENTITY;
        Vec room = Vec.ZERO;
        for (Label label : List.of(
                link.connector().from().label(),
                link.label(),
                link.connector().to().label())) {
            if (!label.isEmpty()) {
                Vec size =
                        turn.map(PlacedLabel.of(label, LabelFrame.ON_CONNECTOR).neededSize());
                room = new Vec(Math.max(room.x(), size.x()), room.y() + size.y());
            }
        }
        return turn.map(room);
    }
}
