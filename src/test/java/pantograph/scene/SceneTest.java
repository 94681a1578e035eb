package pantograph.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.picture;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.turned;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pantograph.edit.Ids;
import pantograph.edit.Order;
import pantograph.edit.Selection;
import pantograph.edit.Structure;
import pantograph.edit.shape.Placement;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.testing.RandomDrawings;

class SceneTest {
    @Test
    void aGroupsFrameTightensWhenItsOutermostChildShrinks() {
        Page page = page(
                group("g", Transform.IDENTITY.withRotation(30), rect("a", 0, 0, 10, 10), rect("b", 50, 0, 100, 40)));
        Scene scene = Scene.of(page);
        assertClose(Frame.around(scene, List.of("g")).orElseThrow().box(), new Box(0, 0, 150, 40));
        scene = scene.updated(page.update("b", node -> Placement.ofShape(node).withSize(20, 5)));
        assertClose(Frame.around(scene, List.of("g")).orElseThrow().box(), new Box(0, 0, 70, 10));
    }

    @Test
    void turningAGroupDerivesNothingUnderItAgain() {
        Page page = page(group("g", Transform.IDENTITY, rect("a", 0, 0, 10, 10)));
        Scene scene = Scene.of(page);
        Scene turned = scene.updated(page.update("g", node -> node.withTransform(Transform.IDENTITY.withRotation(10))));
        assertThat(turned.node("a")).isSameAs(scene.node("a"));
    }

    @Property(seed = "6", tries = 20)
    void anUpdatedSceneAnswersLikeAFreshOne(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        List<Node> crowd = IntStream.range(0, 200)
                .mapToObj(i -> rect("r" + i, 0, 0, 20, 20).withTransform(random.transform()))
                .toList();
        Page page = random.page(10).add(null, crowd);
        Scene scene = Scene.of(page);
        for (int step = 0; step < 40; step++) {
            Selection one = Selection.of(page, random.oneOf(page.children()).id());
            page = switch (step % 4) {
                case 0 -> Transforms.move(page, one.ids(), new Vec(90, -40));
                case 1 -> Structure.delete(page, one).page();
                case 2 ->
                    Structure.duplicate(scene, one, new Ids(random.random())).page();
                default -> Order.TO_BACK.apply(page, one).page();
            };
            scene = scene.updated(page);
        }
        Scene fresh = Scene.of(page);
        assertThat(scene.root().box()).isEqualTo(fresh.root().box());
        for (int i = 0; i < 100; i++) {
            Point point = random.point(150);
            assertThat(Picker.paintedAt(scene, point)).isEqualTo(Picker.paintedAt(fresh, point));
        }
    }

    @Property(seed = "7", tries = 40)
    void picksAgreeWithPaintedPixels(@ForAll long seed) {
        Scene scene = Scene.of(new RandomDrawings(seed).page(15));
        BufferedImage image = picture(scene, Affine.translate(150, 150), 300, 300);
        int compared = 0;
        for (int y = 1; y < 299; y += 7) {
            for (int x = 1; x < 299; x += 7) {
                if (IntStream.of(image.getRGB(x - 1, y - 1, 3, 3, null, 0, 3))
                                .distinct()
                                .count()
                        == 1) {
                    Optional<Picker.Hit> hit = Picker.paintedAt(scene, new Point(x - 149.5, y - 149.5));
                    assertThat(hit.map(found -> found.leaf()
                                            .style()
                                            .fill()
                                            .mainColor()
                                            .argb())
                                    .orElse(0))
                            .isEqualTo(image.getRGB(x, y));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(1000);
    }

    @Test
    void singularAndHiddenNodesAreNeitherPaintedNorPicked() {
        Node flat = group("g", Transform.IDENTITY.withScale(1, 0), rect("a", 0, -50, 100, 100));
        Node hidden = rect("b", 0, -50, 100, 100).withMarks(Marks.NONE.withHidden(true));
        Page page = page(flat, hidden);
        assertThat(Picker.at(Scene.of(page), Affine.IDENTITY, new Point(50, 0))).isEmpty();
        assertThat(picture(page).getRGB(50, 0)).isZero();
    }

    @Test
    void aMarqueeGoesByOutlinesNotBoxes() {
        Scene scene = Scene.of(page(turned(ellipse("round", 0, 0, 100, 100), 45)));
        assertThat(new Marquee(Affine.IDENTITY, new Box(-1, -1, 101, 101), false).select(scene, null))
                .containsExactly("round");
        assertThat(new Marquee(Affine.IDENTITY, new Box(1, -1, 101, 101), false).select(scene, null))
                .isEmpty();
        assertThat(new Marquee(Affine.IDENTITY, new Box(0, 0, 12, 12), true).select(scene, null))
                .isEmpty();
        assertThat(new Marquee(Affine.IDENTITY, new Box(0, 0, 16, 16), true).select(scene, null))
                .containsExactly("round");
    }
}
