package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pantograph.edit.tree.Limb;
import pantograph.edit.tree.Trees;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;
import pantograph.testing.Tidiness;

class TreeTest {
    private static final String CHILD = "ctrl T";
    private static final String SIBLING = "ctrl shift ENTER";

    private static Driver root() {
        return Driver.with(labelled(rect("root", 340, 40, 120, 50), "root")).select("root");
    }

    private static String idOf(Driver driver, String text) {
        return driver.page()
                .idsWhere(node -> node.label().text().plain().equals(text))
                .get(0);
    }

    private static Limb tree(Driver driver) {
        return Trees.laidOutAround(driver.editor.scene(), "root").orElseThrow();
    }

    /** Such as "root(a(b) c)". */
    private static String outline(Driver driver, Limb limb) {
        String inside =
                limb.limbs().stream().map(child -> outline(driver, child)).collect(Collectors.joining(" "));
        return driver.node(limb.shape()).label().text().plain() + (inside.isEmpty() ? "" : "(" + inside + ")");
    }

    private static Driver small() {
        return root().key(CHILD)
                .type("a")
                .key(SIBLING)
                .type("b")
                .key(CHILD)
                .type("b1")
                .key(SIBLING)
                .type("b2")
                .key("ESCAPE", "alt UP", SIBLING)
                .type("c")
                .key("ESCAPE");
    }

    private static void assertTidy(Driver driver) {
        assertThat(tree(driver).isTidy(driver.editor.scene())).isTrue();
        assertThat(Tidiness.crossings(driver.editor.scene())).isZero();
        assertThat(driver.editor.scene().connectors())
                .hasSize((int) tree(driver).all().count() - 1);
    }

    @Test
    void aChartIsTypedWithoutTheMouse() {
        Driver driver = small().key("alt LEFT", "alt LEFT", CHILD)
                .type("a1")
                .key("ESCAPE", "ctrl shift T")
                .type("a0")
                .key("ESCAPE");
        assertThat(outline(driver, tree(driver))).isEqualTo("root(a(a0(a1)) b(b1 b2) c)");
        assertThat(driver.bounds("root")).isEqualTo(Box.sized(340, 40, 120, 50));
        assertThat(driver.bounds(idOf(driver, "b2")).minX()
                        - driver.bounds(idOf(driver, "b1")).maxX())
                .isEqualTo(24);
        assertTidy(driver);
    }

    @Test
    void aLabelThatGrowsPushesTheNextRowDown() {
        Driver driver = small();
        driver.select(idOf(driver, "a"))
                .key("ENTER")
                .type("one\ntwo\nthree\nfour\nfive\nsix")
                .key("ESCAPE");
        assertThat(driver.bounds(idOf(driver, "b1")).minY())
                .isGreaterThan(driver.bounds(driver.current().id()).maxY() + 50);
        assertTidy(driver);
    }

    @Test
    void theChildrenOfADeletedShapeMoveUp() {
        Driver driver = small();
        Page before = driver.page();
        driver.select(idOf(driver, "b")).key("DELETE");
        assertThat(outline(driver, tree(driver))).isEqualTo("root(a b1 b2 c)");
        assertTidy(driver);
        assertThat(driver.key("ctrl Z").page()).isEqualTo(before);
    }

    @Test
    void aTreeThatWasRearrangedByHandIsLeftAlone() {
        Driver driver = small().key("shift RIGHT");
        Box moved = driver.bounds(idOf(driver, "c"));
        driver.select(idOf(driver, "a")).key("DELETE");
        assertThat(driver.bounds(idOf(driver, "c"))).isEqualTo(moved);
    }

    @Test
    void aTreeDrawnByHandGrowsTheWayItRuns() {
        Driver driver = Driver.with(
                rect("root", 0, 200, 100, 50),
                rect("a", 300, 0, 100, 50),
                rect("b", 280, 400, 100, 50),
                link("1", "root", "a"),
                link("2", "root", "b"));
        driver.select("a").key(CHILD, "ESCAPE");
        assertThat(driver.bounds(driver.current().id())
                        .centre()
                        .minus(driver.bounds("a").centre()))
                .isEqualTo(new Vec(153, 0));
        assertTidy(driver);
    }

    @Test
    void aMindMapGrowsOnItsEmptierSide() {
        Node curve = Node.of("1", Connector.between(Attachment.on("root"), Attachment.on("a"), Routing.CURVED));
        Driver driver = Driver.with(rect("root", 300, 200, 100, 50), rect("a", 500, 200, 100, 50), curve)
                .select("root")
                .key(CHILD, "ESCAPE");
        assertThat(driver.bounds(driver.current().id())).isEqualTo(Box.sized(147, 200, 100, 50));
    }

    @Test
    void aCycleIsNoTree() {
        Driver driver = Driver.with(
                        rect("a", 0, 0, 100, 50), rect("b", 300, 0, 100, 50), link("1", "a", "b"), link("2", "b", "a"))
                .select("b")
                .key(SIBLING);
        assertThat(driver.notices).singleElement().asString().contains("not part of a tree");
        assertThat(driver.key(CHILD, "ESCAPE").bounds("b")).isEqualTo(Box.sized(300, 0, 100, 50));
        assertThat(driver.bounds(driver.current().id()).minY()).isGreaterThan(50);
    }

    @Test
    void ungroupingAShapeOfATidyTreeKeepsItsConnector() {
        Driver driver = Driver.with(
                rect("root", 0, 0, 80, 40),
                Node.group("pair", List.of(rect("one", 0, 0, 40, 40), rect("two", 40, 0, 40, 40))),
                Drawings.link("c", "root", "pair"));
        driver.editor.apply(
                "Tidy",
                new Limb("root", null, Side.BOTTOM, List.of(new Limb("pair", "c", Side.BOTTOM, List.of())))
                        .tidied(driver.editor.scene()));
        driver.select("pair", "c").run("ungroup");
        assertThat(driver.page().idsWhere(node -> true)).containsExactly("root", "one", "two", "c");
    }
}
