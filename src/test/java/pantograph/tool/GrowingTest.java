package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.rect;
import static pantograph.tool.ConnectorTest.connector;
import static pantograph.tool.ConnectorTest.route;

import org.junit.jupiter.api.Test;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.stencil.Catalogue;
import pantograph.testing.Driver;
import pantograph.tool.link.Growing;

class GrowingTest {
    @Test
    void pullingADotOntoEmptySpaceOffersAShapeThatIsThenBound() {
        Driver editor = Driver.with(rect("a", 100, 100, 100, 60))
                .moveTo(new Point(150, 130))
                .press(218, 130)
                .dragTo(400, 130)
                .release();
        String id = editor.bench.looseEnd().get().orElseThrow();
        editor.controller.start(() ->
                Growing.atLooseEnd(editor.bench, id, Catalogue.get("diamond").sample()));
        editor.type("Next?").key("ESCAPE");
        assertThat(connector(editor, id).to().node()).isEqualTo(editor.current().id());
        assertThat(route(editor, id)).containsExactly(new Point(200, 130), new Point(400, 130));
    }

    @Test
    void ctrlArrowAddsConnectedShapesBesideThoseThatAreThere() {
        Driver editor = Driver.with(rect("a", 100, 100, 100, 60))
                .select("a")
                .key("ctrl RIGHT")
                .type("one")
                .key("ESCAPE");
        assertClose(editor.bounds(editor.current().id()), Box.sized(260, 100, 100, 60));
        editor.select("a").key("ctrl RIGHT").type("two").key("ESCAPE");
        assertClose(editor.bounds(editor.current().id()), Box.sized(260, 200, 100, 60));
        assertThat(editor.editor.scene().connectorsOn("a")).hasSize(2);
    }

    @Test
    void theShapeAfterADecisionIsLikeTheStepBeforeIt() {
        Content step = new Content.Rect(90, 40, 12);
        Driver editor = Driver.with(
                Node.of("a", step),
                Node.of("b", new Symbol(Catalogue.get("diamond"), 60, 40)).withTransform(Transform.at(200, 0)),
                link("c", "a", "b"));
        assertThat(editor.select("b").key("ctrl RIGHT", "ESCAPE").current().content())
                .isEqualTo(step);
    }
}
