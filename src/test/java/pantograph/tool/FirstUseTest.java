package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.compare.Comparison;
import pantograph.composite.table.Table;
import pantograph.composite.table.Tables;
import pantograph.geometry.Box;
import pantograph.geometry.Transform;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Arrow;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;

/** What a newcomer tries in the first minutes. */
class FirstUseTest {
    private static final Node A = rect("a", 100, 200, 80, 60);

    private static List<Node> connectorsOf(Driver driver) {
        return Drawings.nodesOf(driver.page()).stream()
                .filter(Node::isConnector)
                .toList();
    }

    @Test
    void theSameDotGivesASecondConnectorWhileTheFirstIsSelectedAndBothForkAtOnePlace() {
        Driver driver = Driver.with(A, rect("b", 400, 100, 80, 60), rect("c", 408, 300, 80, 60));
        driver.press(198, 230).dragTo(400, 130).release();
        driver.press(198, 230).dragTo(408, 330).release();
        assertThat(connectorsOf(driver))
                .extracting(node -> node.connector().to().node())
                .containsExactly("b", "c");
        Stream<Double> forks = connectorsOf(driver).stream()
                .map(node -> driver.editor
                        .scene()
                        .route(node.id())
                        .polyline()
                        .points()
                        .get(1)
                        .x());
        assertThat(forks.distinct()).hasSize(1);
    }

    @Test
    void aRowWithAForeignKeyGetsTheCrowsFoot() {
        Function<String, Table> entity =
                key -> Tables.entity(RichText.of("t", TextStyle.DEFAULT), List.of(List.of("id", "int", key)));
        Driver driver = Driver.with(
                Node.of("one", entity.apply("PK")).withTransform(Transform.at(100, 100)),
                Node.of("many", entity.apply("PK, FK")).withTransform(Transform.at(400, 100)));
        Box one = driver.bounds("one");
        driver.press(one.maxX() + 18, one.maxY() - 12)
                .dragTo(430, one.maxY() - 12)
                .release();
        Connector link = connectorsOf(driver).get(0).connector();
        assertThat(List.of(link.from().arrow(), link.to().arrow()))
                .containsExactly(Arrow.EXACTLY_ONE, Arrow.ZERO_OR_MANY);
    }

    @Test
    void aShapeThatStaysWhileItsFrameGrowsIsNotSaidToHaveMoved() {
        Comparison comparison = new Comparison(
                Drawings.document(Drawings.shape(
                        "frame",
                        "f",
                        Box.sized(0, 100, 300, 200),
                        Drawings.labelled(rect("a", 20, 40, 80, 40), "API"))),
                Drawings.document(Drawings.shape(
                        "frame",
                        "f",
                        Box.sized(0, 0, 300, 300),
                        Drawings.labelled(rect("a", 20, 140, 80, 40), "API"))));
        assertThat(comparison.line(comparison.changes().get(1))).startsWith("\"API\" stayed in place");
    }
}
