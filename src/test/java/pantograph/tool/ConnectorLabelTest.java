package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.tool.ConnectorTest.connector;
import static pantograph.tool.ConnectorTest.pair;

import java.util.List;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.LabelSlot;
import pantograph.model.link.Arrow;
import pantograph.testing.Driver;

class ConnectorLabelTest {
    @Test
    void labelsAreTypedAtTheMiddleAndEndsSlideAndStayOnReversing() {
        Driver editor = pair().doubleClick(280, 130)
                .type("mid")
                .key("ESCAPE")
                .doubleClick(220, 130)
                .type("1")
                .key("ESCAPE")
                .doubleClick(378, 130)
                .type("n")
                .key("ESCAPE");
        assertThat(LabelSlot.allText(editor.node("c"))).isEqualTo("1\nmid\nn");
        editor.press(300, 130).dragTo(350, 140).release();
        assertThat(connector(editor, "c").labelAt()).isEqualTo(0.75);
        assertThat(editor.editor.scene().node("c").wire().line().crosses(Box.around(new Point(350, 130), 5)))
                .isFalse();

        editor.run("connector.reverse");
        assertThat(List.of(
                        connector(editor, "c").to().node(),
                        connector(editor, "c").to().label().text().plain()))
                .containsExactly("a", "1");
        assertThat(connector(editor, "c").to().arrow()).isEqualTo(Arrow.FILLED);
        assertClose(
                editor.editor
                        .scene()
                        .node("c")
                        .labels()
                        .get(LabelSlot.MAIN)
                        .frame()
                        .area()
                        .centre(),
                new Point(350, 130));
    }

    @Test
    void aLabelCanBeDraggedOffItsLineAndBack() {
        Driver editor = pair().select("c").key("ENTER").type("yes").key("ESCAPE");
        editor.press(300, 130).dragTo(300, 170).release();
        assertThat(editor.node("c").label().place().shift()).isEqualTo(new Vec(0, 40));
        editor.press(300, 170).dragTo(260, 134).release();
        assertThat(editor.node("c").label().place().shift()).isEqualTo(Vec.ZERO);
        assertThat(connector(editor, "c").labelAt()).isEqualTo(0.3);
    }

    @Test
    void aDoubleClickOnAConnectorUnderADotLabelsIt() {
        Driver editor = pair().doubleClick(218, 130).type("x").key("ESCAPE");
        assertThat(editor.page().children()).hasSize(3);
        assertThat(LabelSlot.allText(editor.node("c"))).isEqualTo("x");
    }
}
