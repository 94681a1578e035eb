package pantograph.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Closeness.assertSamePlaces;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.idsOf;
import static pantograph.testing.Drawings.nodesOf;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.shapesOf;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.style.Style;
import pantograph.scene.Scene;
import pantograph.testing.RandomDrawings;

class StructureTest {
    private final Ids ids = new Ids(new Random(1));

    @Property(seed = "8", tries = 100)
    void groupingUngroupingAndReparentingMoveNothing(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        Page page = random.page(12);
        Selection selection = random.selection(page);
        if (selection.isEmpty()) {
            selection = Selection.of(page, page.children().get(0).id());
        }
        Outcome grouped = Structure.group(Scene.of(page), selection, ids);
        assertSamePlaces(grouped.page(), page, Affine.IDENTITY);
        assertSamePlaces(Structure.ungroup(grouped.page(), grouped.selection()).page(), page, Affine.IDENTITY);
        assertSamePlaces(Structure.ungroup(page, selection).page(), page, Affine.IDENTITY);

        String target = random.oneOf(nodesOf(page)).id();
        if (selection.ids().stream().noneMatch(id -> page.isWithin(target, id))) {
            Page moved = Structure.reparent(page, selection, target, 0).page();
            for (Node shape : shapesOf(page)) {
                // The whole matrix stays, so strokes look the same too.
                assertClose(moved.localToPage(shape.id()), page.localToPage(shape.id()));
                assertThat(moved.node(shape.id()).style()).isEqualTo(shape.style());
            }
        }
    }

    @Property(seed = "9", tries = 100)
    void resizingPutsOutlinesWhereScalingDoesButKeepsScales(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        Page page = random.page(10);
        Affine change = random.transform().matrix();
        List<String> all = idsOf(page.children());
        Page resized = Transforms.resize(page, all, change);
        assertSamePlaces(resized, page, change);
        assertSamePlaces(Transforms.transform(page, all, change), page, change);
        for (Node node : nodesOf(page)) {
            assertClose(
                    Math.abs(resized.node(node.id()).transform().scaleX()),
                    Math.abs(node.transform().scaleX()));
            assertClose(
                    Math.abs(resized.node(node.id()).transform().scaleY()),
                    Math.abs(node.transform().scaleY()));
        }
    }

    @Test
    void ungroupingHandsTheGroupsOpacityDown() {
        Node faded = group("g", Transform.IDENTITY, rect("a", 0, 0, 9, 9)).withStyle(Style.BARE.withOpacity(0.5));
        Page page = page(faded);
        assertThat(Structure.ungroup(page, Selection.of(page, "g"))
                        .page()
                        .node("a")
                        .style()
                        .opacity())
                .isEqualTo(0.5);
    }

    @Test
    void aGroupGoesWithItsLastMemberButALayerStays() {
        Node layer = group("layer", Transform.IDENTITY, group("g", Transform.IDENTITY, rect("a", 0, 0, 9, 9)))
                .withContent(Content.Group.LAYER);
        Page page = page(layer);
        assertThat(idsOf(nodesOf(Structure.delete(page, Selection.of(page, "a")).page())))
                .containsExactly("layer");
    }

    @ParameterizedTest
    @CsvSource({
        "TO_FRONT, bd, acebd",
        "TO_BACK, bd, bdace",
        "FORWARD, bde, acbde",
        "BACKWARD, abd, abdce",
        "FORWARD, ab, cabde"
    })
    void orderKeepsTheSelectedInSequence(Order order, String selected, String expected) {
        Page page = page("abcde"
                .chars()
                .mapToObj(c -> rect(Character.toString(c), 0, 0, 1, 1))
                .toArray(Node[]::new));
        Selection selection = Selection.of(
                page, selected.chars().mapToObj(Character::toString).toList());
        assertThat(String.join("", idsOf(order.apply(page, selection).page().children())))
                .isEqualTo(expected);
    }

    @Test
    void aShapeCannotGoInsideItself() {
        Page page = page(group("g", Transform.IDENTITY, rect("a", 0, 0, 9, 9)));
        assertThatThrownBy(() -> Structure.reparent(page, Selection.of(page, "g"), "a", 0))
                .isInstanceOf(RefusedException.class);
    }
}
