package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.testing.Driver;

class SplicingTest {
    /** Three shapes in a row, 100 apart, and a loose one below. */
    private static Driver chain() {
        return Driver.with(
                rect("a", 0, 100, 100, 50),
                rect("b", 200, 100, 100, 50),
                rect("c", 400, 100, 100, 50),
                rect("new", 110, 400, 80, 50),
                labelled(link("ab", "a", "b"), "yes"),
                link("bc", "b", "c"));
    }

    private static List<String> links(Driver driver) {
        return driver.page().idsWhere(Node::isConnector).stream()
                .map(driver::node)
                .map(link -> String.join(">", link.connector().targets())
                        + link.label().text().plain().replaceFirst("^.", " $0"))
                .toList();
    }

    @Test
    void aShapeThatIsDroppedOnAConnectorSplitsItAndMakesRoom() {
        Driver driver = chain();
        Page before = driver.page();
        driver.press(150, 425).dragTo(150, 129).release();
        assertThat(links(driver)).containsExactly("a>new yes", "new>b", "b>c");
        assertThat(Stream.of("a", "new", "b", "c").map(id -> driver.bounds(id).at(0, 0)))
                .containsExactly(new Point(0, 100), new Point(148, 100), new Point(276, 100), new Point(476, 100));
        assertThat(driver.key("ctrl Z").page()).isEqualTo(before);
    }

    @Test
    void withCtrlOrOffTheLineItOnlyMoves() {
        assertThat(links(chain().press(150, 425)
                        .dragTo(150, 300)
                        .hold("ctrl")
                        .dragTo(150, 125)
                        .release()))
                .containsExactly("a>b yes", "b>c");
        assertThat(links(chain().press(150, 425)
                        .dragTo(150, 125)
                        .dragTo(150, 145)
                        .release()))
                .containsExactly("a>b yes", "b>c");
    }

    @Test
    void theCommandInsertsTheSelectedShapeOrANewOne() {
        assertThat(links(chain().select("bc", "new").run("connector.insert")))
                .containsExactly("a>b yes", "b>new", "new>c");
        Driver driver =
                chain().select("bc").run("connector.insert").type("check").key("ESCAPE");
        assertThat(driver.bounds(driver.current().id())).isEqualTo(Box.sized(348, 100, 100, 50));
        assertThat(driver.bounds("c").minX()).isEqualTo(496);
    }

    @Test
    void deleteAndJoinClosesTheChain() {
        assertThat(links(chain().select("b").key("ctrl DELETE"))).containsExactly("a>c yes");
        Driver longer = chain().select("bc", "new").run("connector.insert");
        assertThat(links(longer.select("b", "new").key("ctrl DELETE"))).containsExactly("a>c yes");
    }

    @Test
    void eachBranchIsJoinedButManyToManyIsRefused() {
        Node[] fork = {
            rect("a", 0, 0, 50, 50),
            rect("m", 200, 0, 50, 50),
            rect("x", 400, 0, 50, 50),
            rect("y", 400, 200, 50, 50),
            link("1", "a", "m"),
            link("2", "m", "x"),
            link("3", "m", "y")
        };
        assertThat(links(Driver.with(fork).select("m").key("ctrl DELETE"))).containsExactly("a>x", "a>y");
        Driver driver = Driver.with(Stream.concat(Stream.of(fork), Stream.of(link("4", "y", "m")))
                        .toArray(Node[]::new))
                .select("m")
                .key("ctrl DELETE");
        assertThat(driver.page().contains("m")).isTrue();
        assertThat(driver.notices).singleElement().asString().contains("not clear which to join");
    }
}
