package pantograph.tool.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pantograph.edit.Outcome;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;

/** Lays a door or window into the wall that it is carried to. A door swings to the side that the pointer is on. */
final class WallFitting {
    /** The middle line of a wall on the page; an edge of a room has no thickness. */
    private record Wall(Point start, Point end, double thickness) {
        Point nearest(Point point, double margin) {
            double length = start.distanceTo(end);
            double keep = Math.min(margin, length / 2);
            return start.plus(along().times(Numbers.clamp(point.minus(start).dot(along()), keep, length - keep)));
        }

        Vec along() {
            return end.minus(start).unit();
        }
    }

    private WallFitting() {}

    /** Unchanged unless what is {@code placed} is an opening, and a wall of the scene is within its reach. */
    static Outcome applied(Outcome placed, Scene scene, Point pointer, double leastReach) {
        Page page = placed.page();
        Node node = placed.selection()
                .only()
                .map(page::node)
                .filter(one -> one.content().isCataloguedAs("opening"))
                .orElse(null);
        if (node == null) {
            return placed;
        }

        double reach = Math.max(leastReach, node.content().box().height() / 2);
        return wallsNear(scene, Box.around(pointer, reach)).stream()
                .filter(wall -> wall.nearest(pointer, 0).distanceTo(pointer) <= reach + wall.thickness / 2)
                .min(Comparator.comparingDouble(wall -> wall.nearest(pointer, 0).distanceTo(pointer)))
                .map(wall -> new Outcome(
                        page.replace(fitted(node, wall, pointer, page.parentToPage(node.id()))), placed.selection()))
                .orElse(placed);
    }

    private static List<Wall> wallsNear(Scene scene, Box area) {
        List<Wall> walls = new ArrayList<>();
        scene.forEachMeeting(area, (shape, toPage) -> {
            Content content = shape.node().content();
            if (content.isCataloguedAs("wall")) {
                Box box = content.box();
                boolean level = box.width() >= box.height();
                walls.add(new Wall(
                        toPage.map(level ? box.at(0, 0.5) : box.at(0.5, 0)),
                        toPage.map(level ? box.at(1, 0.5) : box.at(0.5, 1)),
                        toPage.map(level ? new Vec(0, box.height()) : new Vec(box.width(), 0))
                                .length()));
            } else if (content.isCataloguedAs("walled")) {
                List<Point> corners = content.box().corners();
                for (int i = 0; i < 4; i++) {
                    walls.add(new Wall(toPage.map(corners.get(i)), toPage.map(corners.get((i + 1) % 4)), 0));
                }
            }
        });
        return walls;
    }

    /** An opening's body is the part that lies in the wall, along its lower edge. */
    private static Node fitted(Node node, Wall wall, Point pointer, Affine parentToPage) {
        Content.Sized usual = (Content.Sized) node.content();
        double extra = wall.thickness == 0
                ? 0
                : wall.thickness - usual.artwork().body().bounds().height();
        Content.Sized opening = usual.withSize(usual.width(), Numbers.tidy(usual.height() + extra));
        Point place = wall.nearest(pointer, opening.width() / 2);
        Vec along = wall.along().times(wall.along().cross(pointer.minus(place)) > 0 ? -1 : 1);
        Affine toPage = Affine.translate(
                        Point.ORIGIN.minus(opening.artwork().body().bounds().centre()))
                .thenRotate(along.angle())
                .thenTranslate(place.x(), place.y());
        return node.withContent(opening)
                .withTransform(Transform.of(toPage.then(parentToPage.inverse().orElse(Affine.IDENTITY))));
    }
}
