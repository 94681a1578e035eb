package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.shapesOf;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pantograph.edit.shape.Transforms;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Arrow;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;

class ExcalidrawImportTest {
    private Imported board;

    @BeforeEach
    void read() throws IOException, FileProblem {
        board = Imported.example("board.excalidraw");
    }

    @Test
    void framesAndGroupsNestAndNothingMoves() {
        assertThat(Drawings.idsOf(board.page().chain("a"))).containsExactly("f", "outer", "inner", "a");
        assertThat(board.node("f").isContainer()).isTrue();
        assertThat(board.scene().pageBounds("a")).isEqualTo(Box.sized(120, 140, 100, 60));
        assertThat(board.scene().pageBounds("b")).isEqualTo(Box.sized(400, 120, 60, 100));
        assertThat(board.page().contains("gone")).isFalse();
    }

    @Test
    void boundTextIsALabelAndABoundArrowFollowsItsShape() {
        assertThat(List.of(board.words("a"), board.words("link"))).containsExactly("Größe zwei", "calls");
        assertThat(board.route("link")).containsExactly(new Point(225, 170), new Point(395, 170));
        assertThat(List.of(
                        board.connector("link").from().arrow(),
                        board.connector("link").to().arrow()))
                .containsExactly(Arrow.DOT, Arrow.FILLED);
        Page moved = Transforms.move(board.page(), List.of("b"), new Vec(0, 50));
        assertThat(Scene.of(moved).route("link").tip(false).roundedTo(0.01)).isEqualTo(new Point(395, 220));
    }

    @Test
    void freehandLoopsPicturesAndHatchingAreKept() {
        assertThat(board.node("ink").content().outline().distanceTo(new Point(20, 410), 9))
                .isLessThan(1);
        assertThat(board.node("loop").style().fill()).isEqualTo(Rgba.opaque(0x00ff00));
        assertThat(board.page().localToPage("pic").mirrors()).isTrue();
        assertThat(board.node("a").style().fill().mainColor().notation()).isEqualTo("#ff0000");
        assertThat(board.node("a").style().hatch()).isEqualTo(Style.Hatch.LINES);
        assertThat(shapesOf(board.page())).anyMatch(shape -> shape.style().roughness() > 0);
        assertThat(board.warnings()).isEmpty();
    }

    @Test
    void aLibraryIsASheetOfNamedGroupsThatDoNotOverlap() throws FileProblem {
        String box = "[{\"id\": \"r\", \"type\": \"rectangle\", \"x\": 5, \"y\": 5, \"width\": 50, \"height\": 50}]";
        Imported sheet = Imported.of(
                "a.excalidrawlib", "{\"libraryItems\": [{\"name\": \"One\", \"elements\": " + box + "}, " + box + "]}");
        List<Node> items = sheet.page().children();
        assertThat(items).extracting(item -> item.marks().name()).containsExactly("One", "");
        assertThat(sheet.scene()
                        .pageBounds(items.get(0).id())
                        .meets(sheet.scene().pageBounds(items.get(1).id())))
                .isFalse();
    }

    private static Imported scene(String elements) throws FileProblem {
        return Imported.of(
                "a.excalidraw", ("{'type': 'excalidraw', 'elements': [" + elements + "]}").replace('\'', '"'));
    }

    @Test
    void whatIsNotUsedIsNamedInOneWarning() throws FileProblem {
        Imported scene = scene("""
        {'type': 'diamond', 'roundness': {'type': 2}, 'seed': 7, 'glow': false},
        {'type': 'ellipse', 'roundness': {'type': 2}, 'fillStyle': 'zigzag', 'glow': 3},
        {'type': 'freedraw', 'pressures': [0.1, 0.9]}""");
        assertThat(scene.warnings())
                .containsExactly(
                        "the fields \"diamond.roundness\", \"ellipse.glow\", \"fillStyle=zigzag\" and \"freedraw.pressures\" are ignored");
    }

    @Test
    void aFrameKeepsItsLinkAndTellsThatItDoesNotClip() throws FileProblem {
        Imported scene = scene("""
        {'id': 'f', 'type': 'frame', 'width': 50, 'height': 50, 'link': 'https://example.org'},
        {'type': 'rectangle', 'frameId': 'f', 'width': 90, 'height': 9}""");
        assertThat(scene.node("f").marks().annotations().link()).isEqualTo("https://example.org");
        assertThat(scene.warnings()).containsExactly("frames do not cut off what sticks out of them");
    }

    @Test
    void textKeepsItsLineHeight() throws FileProblem {
        assertThat(scene("{'id': 't', 'type': 'text', 'text': 'a', 'lineHeight': 2.5}")
                        .node("t")
                        .label()
                        .text()
                        .styleAt(0)
                        .paragraph()
                        .lineSpacing())
                .isEqualTo(2);
    }
}
