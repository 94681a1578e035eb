package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pantograph.edit.Outcome;
import pantograph.edit.Structure;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.link.Routing;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.scene.Scene;
import pantograph.testing.Driver;
import pantograph.tool.command.Styling;

/** What a new shape or a copy takes over from what came before it. */
class RepeatingTest {
    private final Driver driver = Driver.with(rect("a", 100, 100, 100, 60));

    private Ink fillOfANew(String toolKey) {
        return driver.key(toolKey, "ENTER").current().style().fill();
    }

    @Test
    void undoTakesTheRememberedStyleBackAndRedoBringsItAgain() {
        Ink usual = fillOfANew("O");
        Styling styling = new Styling(driver.select("a").controller);
        styling.changeFill(ink -> Rgba.opaque(0x00ff00));
        driver.editor.continuing(() -> styling.changeFill(ink -> Rgba.opaque(0xff0000)));
        driver.run("undo").run("redo");
        assertThat(fillOfANew("D")).isEqualTo(Rgba.opaque(0xff0000));
        driver.run("undo").run("undo");
        assertThat(fillOfANew("D")).isEqualTo(usual);
    }

    @Test
    void aCommandResetsTheRememberedStyle() {
        Ink usual = fillOfANew("O");
        new Styling(driver.controller).changeFill(ink -> Rgba.INK);
        assertThat(driver.run("style.reset").commands.get("style.reset").isEnabled())
                .isFalse();
        assertThat(fillOfANew("R")).isEqualTo(usual);
    }

    @Test
    void onlyWhatWasDoneToACopyRepeats() {
        driver.press(150, 130).dragTo(150, 330).release().run("duplicate");
        assertThat(driver.bounds(driver.current().id())).isEqualTo(Box.sized(120, 320, 100, 60));
        driver.press(170, 350).dragTo(300, 330).release().run("duplicate");
        assertThat(driver.bounds(driver.current().id())).isEqualTo(Box.sized(400, 300, 100, 60));
    }

    @ParameterizedTest
    @EnumSource(Routing.class)
    void aCopyIsRoutedLikeItsOriginalWhateverIdsItGets(Routing routing) {
        Stream<Node> links = Stream.of(
                        link("yes", "a", "b"),
                        link("no", "a", "b"),
                        link("back", "b", "a"),
                        link("on", "a", "c"),
                        link("over", "c", "b"))
                .map(node -> Connector.change(node, link -> link.withRouting(routing)));
        Driver editor = Driver.with(Stream.concat(
                        Stream.of(rect("a", 0, 0, 100, 80), rect("b", 300, 0, 100, 80), rect("c", 500, 20, 100, 80)),
                        links)
                .toArray(Node[]::new));
        List<String> originals = List.copyOf(editor.run("select.all").selected());
        for (int round = 0; round < 12; round++) {
            Outcome copies = Structure.duplicate(editor.editor.scene(), editor.editor.selection(), editor.bench.ids())
                    .moved(new Vec(0, 1000));
            Scene scene = Scene.of(copies.page());
            List<String> made = List.copyOf(copies.selection().ids());
            for (int i = 3; i < made.size(); i++) {
                assertClose(
                        scene.route(made.get(i)).path().bounds(),
                        scene.route(originals.get(i)).path().bounds().moved(new Vec(0, 1000)));
            }
        }
    }
}
