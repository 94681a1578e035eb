package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.locked;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.edit.Structure;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.KeyedList;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.testing.Driver;
import pantograph.tool.command.Styling;

class LockTest {
    private static final String NOTICE = "“Base” is locked. Its padlock in the outline unlocks it.";

    private static Driver inLockedLayer() {
        Node layer = Node.of("layer", Content.Group.LAYER)
                .withMarks(Marks.NONE.withName("Base"))
                .withChildren(KeyedList.of(List.of(rect("a", 100, 100, 100, 60), rect("b", 120, 120, 100, 60))));
        return Driver.with(locked(layer), rect("free", 400, 300, 50, 50));
    }

    private static Driver lockedItself() {
        return Driver.with(locked(labelled(rect("a", 100, 100, 100, 60), "Base")), rect("free", 400, 300, 50, 50));
    }

    private static void assertRefused(Consumer<Driver> edit) {
        for (Driver driver : List.of(inLockedLayer(), lockedItself())) {
            Document before = driver.editor.document();
            driver.bench.notices().attempt(() -> edit.accept(driver.select("a")));
            assertThat(driver.editor.snapshot().document()).isSameAs(before);
            assertThat(driver.notices).containsExactly(NOTICE);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "delete",
                "cut",
                "nudge.left",
                "rotate.right",
                "flip.vertical",
                "order.front",
                "group",
                "path.convert",
                "text.edit",
                "text.bold"
            })
    void aCommandIsRefusedWithANotice(String command) {
        assertRefused(driver -> driver.run(command));
    }

    @ParameterizedTest
    @ValueSource(strings = {"align.right", "path.union", "delete", "group"})
    void soIsOneThatTakesOtherShapesToo(String command) {
        assertRefused(driver -> driver.select("a", "free").run(command));
    }

    @Test
    void soAreTheInspectorAndTheOutline() {
        assertRefused(driver -> new Styling(driver.controller).changeFill(ink -> Rgba.INK));
        assertRefused(
                driver -> driver.editor.apply("Resize", driver.editor.current().resized(Affine.scale(2))));
        assertRefused(driver ->
                driver.editor.apply("Move Pivot", driver.editor.current().pivotedAt(Point.ORIGIN)));
        assertRefused(driver -> driver.editor.apply(
                "Move in Outline", Structure.reparent(driver.page(), driver.editor.selection(), "free", 0)));
    }

    @Test
    void nothingGoesIntoALockedLayer() {
        Driver driver = inLockedLayer().select("free");
        assertThatThrownBy(() -> driver.editor.apply(
                        "Move in Outline", Structure.reparent(driver.page(), driver.editor.selection(), "layer", 0)))
                .hasMessage(NOTICE);
    }

    @Test
    void aLockedMemberGoesAlongWithItsGroupButIsNeitherRestyledNorDeleted() {
        Driver driver = Driver.with(group(
                "g", Transform.IDENTITY, locked(labelled(rect("a", 0, 0, 50, 50), "Base")), rect("b", 100, 0, 50, 50)));
        driver.select("g").key("shift RIGHT").run("delete");
        new Styling(driver.controller).changeFill(ink -> Rgba.INK);
        driver.run("ungroup");
        assertThat(driver.notices).containsExactly(NOTICE);
        assertThat(driver.bounds("a")).isEqualTo(Box.sized(10, 0, 50, 50));
        assertThat(Stream.of("a", "b").map(id -> driver.node(id).style().fill()))
                .containsExactly(Rgba.WHITE, Rgba.INK);
    }

    @Test
    void itCanStillBeHiddenAndUnlockedAndALockedConnectorIsFreed() {
        Driver driver =
                Driver.with(locked(rect("a", 0, 0, 50, 50)), rect("b", 200, 0, 50, 50), locked(link("c", "a", "b")));
        driver.select("b").run("delete").select("a").run("hide").run("lock.none");
        assertThat(driver.notices).isEmpty();
        assertThat(driver.node("a").marks()).isEqualTo(Marks.NONE.withHidden(true));
        assertThat(driver.node("c").connector().targets()).containsExactly("a");
    }
}
