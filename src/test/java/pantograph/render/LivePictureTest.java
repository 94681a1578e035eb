package pantograph.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Drawings.nodesOf;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.picture;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.turned;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.edit.Links;
import pantograph.edit.Order;
import pantograph.edit.Selection;
import pantograph.edit.Structure;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Symbol;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.scene.Scene;
import pantograph.stencil.Catalogue;
import pantograph.testing.RandomDrawings;

class LivePictureTest {
    private static final Backdrop PAPER = new Backdrop(Lighting.DAY, Color.WHITE, Color.GRAY, 50);

    private static int[] pixelsOf(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static int distance(int first, int second) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs(((first >> shift) & 0xff) - ((second >> shift) & 0xff)))
                .max()
                .orElseThrow();
    }

    /** In one piece, so that seams between bands would show against it too. */
    private static int[] freshPaint(Sight sight) {
        BufferedImage image = new BufferedImage(sight.width(), sight.height(), BufferedImage.TYPE_INT_RGB);
        sight.paint(image, sight.whole(), new java.awt.Point());
        return pixelsOf(image);
    }

    @Property(seed = "14", tries = 12, shrinking = ShrinkingMode.OFF)
    void afterRandomEditsAndMovesTheViewSettlesToAFreshPaint(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        Page page = random.connected(random.diagram(6, 5, 20), 8)
                .add(
                        null,
                        new RandomDrawings(seed)
                                .page(20).children().stream()
                                        .map(tree -> tree.mapTree(
                                                node -> random.decorated(node.withId("extra" + node.id()))))
                                        .toList());
        Scene scene = Scene.of(page);
        Camera camera = Camera.ofSize(500, 400)
                .zoomed(random.oneOf(List.of(0.03, 0.3, 1.0)), Point.ORIGIN)
                .centredOn(new Point(200, 150))
                .turnedTo(random.oneOf(List.of(0.0, 25.0)));
        LivePicture picture = new LivePicture(() -> {});
        for (int step = 0; step < 24; step++) {
            Selection one = Selection.of(
                    scene.page(), random.oneOf(nodesOf(scene.page())).id());
            switch (random.random().nextInt(5)) {
                case 0 ->
                    camera = camera.panned(new Vec(
                            random.random().nextInt(81) - 40, random.random().nextInt(81) - 40));
                case 1 -> scene = scene.updated(scene.page().updateEach(one.ids(), random::decorated));
                case 2 ->
                    scene = scene.updated(Order.TO_BACK.apply(scene.page(), one).page());
                case 3 ->
                    scene = scene.updated(Links.released(
                            scene, Structure.delete(scene.page(), one).page()));
                default ->
                    scene = scene.updated(Transforms.move(
                            scene.page(), one.ids(), random.point(80).minus(Point.ORIGIN)));
            }
            Sight sight = Sight.of(scene, camera, 1, PAPER);
            picture.frame(sight);
            if (step % 2 == 1) {
                int[] settled = pixelsOf(picture.settled(sight));
                int[] fresh = freshPaint(sight);
                // Java2D cuts a curve where it leaves the clip, which moves its antialiased edge very slightly.
                assertThat(IntStream.range(0, fresh.length)
                                .map(i -> distance(settled[i], fresh[i]))
                                .max()
                                .orElseThrow())
                        .as("step %d", step)
                        .isLessThanOrEqualTo(40);
            }
        }
    }

    @Test
    void movingOneShapeOrPanningRepaintsLittle() {
        Scene scene = Scene.of(page(rect("a", 10, 10, 40, 40), rect("b", 300, 200, 40, 40)));
        Camera camera = Camera.ofSize(639, 479);
        Sight before = Sight.of(scene, camera, 1, PAPER);
        Scene edited = scene.updated(Transforms.move(scene.page(), List.of("a"), new Vec(3, 3)));
        assertThat(Repair.between(before, Sight.of(edited, camera, 1, PAPER)))
                .contains(new Repair(0, 0, List.of(new Rectangle(64, 64))));
        assertThat(Repair.between(before, Sight.of(scene, camera.panned(new Vec(20, 0)), 1, PAPER)))
                .contains(new Repair(20, 0, List.of(new Rectangle(32, 480))));
        assertThat(Repair.between(before, Sight.of(scene, camera.turnedTo(1), 1, PAPER)))
                .isEmpty();
    }

    @Property(seed = "15", tries = 50)
    void theStandInPictureIsTheOldOneThroughTheNewCamera(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        BufferedImage old = new BufferedImage(150, 90, BufferedImage.TYPE_INT_RGB);
        Arrays.setAll(Pixels.of(old), i -> i + 1);
        BufferedImage moved = new BufferedImage(130, 100, BufferedImage.TYPE_INT_RGB);
        Affine newToOld = random.transform().matrix().thenScale(random.oneOf(List.of(1e-3, 1.0, 1.0, 1e7)));
        Warp.copy(old, moved, newToOld, 0);
        for (int i = 0; i < 200; i++) {
            int x = random.random().nextInt(130);
            int y = random.random().nextInt(100);
            Point source = newToOld.map(new Point(x + 0.5, y + 0.5));
            if (Box.sized(0, 0, 150, 90).grown(-0.1).contains(source)) {
                assertThat(moved.getRGB(x, y)).isEqualTo(old.getRGB((int) source.x(), (int) source.y()));
            } else if (!Box.sized(0, 0, 150, 90).contains(source)) {
                assertThat(moved.getRGB(x, y)).isEqualTo(0xff000000);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.1, 0.03, 0.01, 0.002})
    void smallShapesPutDownAsMuchInkAsTheyDoAtFullSize(double zoom) {
        RandomDrawings random = new RandomDrawings(5);
        List<Content> kinds = List.of(
                new Content.Rect(60, 40, 0),
                new Content.Rect(60, 40, 12),
                new Content.Ellipse(70, 45),
                new Content.Line(70, 0),
                new Symbol(Catalogue.get("diamond"), 70, 50));
        List<Node> nodes = IntStream.range(0, 100)
                .mapToObj(i -> turned(
                                Node.of("s" + i, kinds.get(i % 5))
                                        .withTransform(
                                                Transform.at(i % 10 * 100 + 20, Math.floorDiv(i, 10) * 100 + 30)),
                                random.between(0, 360))
                        .withStyle(Style.DEFAULT.withFill(Rgba.opaque(0x4363d8))))
                .toList();
        Scene scene = Scene.of(Document.of(nodes).pages().get(0));
        double full = inkOf(picture(scene, Affine.IDENTITY, 1000, 1000));
        BufferedImage small = new BufferedImage(310, 310, BufferedImage.TYPE_INT_ARGB_PRE);
        ScenePainter.paint(small, scene, Affine.scale(zoom).thenTranslate(4, 4), Lighting.DAY);
        // In a picture of a few pixels, shapes cover each other and rounding does not even out.
        assertThat(inkOf(small) / (zoom * zoom) / full).isCloseTo(1, within(zoom < 0.02 ? 0.15 : 0.06));
    }

    private static double inkOf(BufferedImage image) {
        return IntStream.of(pixelsOf(image)).mapToDouble(pixel -> pixel >>> 24).sum();
    }
}
