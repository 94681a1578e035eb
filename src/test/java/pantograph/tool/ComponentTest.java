package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.cardAndPair;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.idsOf;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.awt.datatransfer.Clipboard;
import java.util.List;
import org.junit.jupiter.api.Test;
import pantograph.edit.Components;
import pantograph.edit.Copies;
import pantograph.edit.Outcome;
import pantograph.edit.Search;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Component;
import pantograph.model.Connector;
import pantograph.model.Document;
import pantograph.model.Instance;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;
import pantograph.route.Route;
import pantograph.scene.Part;
import pantograph.scene.Scene;
import pantograph.testing.Driver;
import pantograph.tool.command.Styling;

class ComponentTest {
    private static final Rgba GREEN = Rgba.opaque(0x00ff00);

    private static Node instance(String id, String component, Transform transform) {
        return Node.of(id, Instance.of(component)).withTransform(transform);
    }

    private static Node wire(String from, String part) {
        return Node.of(
                "wire",
                Connector.between(
                        new Attachment.Floating(from, null, part),
                        new Attachment.Free(new Point(700, 205)),
                        Routing.STRAIGHT));
    }

    private static Driver with(Node... nodes) {
        Driver driver = new Driver(document(nodes).withResources(cardAndPair()), new Clipboard("test"));
        driver.view(camera -> Driver.with().bench.viewport().camera());
        driver.bench.aids().snapToGrid().set(false);
        driver.bench.aids().snapToShapes().set(false);
        return driver;
    }

    private static Driver twoCards() {
        return with(
                instance("one", "card", Transform.at(100, 100)),
                instance("two", "card", Transform.at(500, 300).withRotation(90)),
                wire("one", "tag"));
    }

    private static Box boxOf(Driver driver, String id, String path) {
        Part part = Scene.of(driver.editor.document().pages().get(0)).part(id, path);
        return part.node().bounds(part.localToPage());
    }

    private static String textOf(Driver driver, String id, String path) {
        return driver.page().part(id, path).orElseThrow().label().text().plain();
    }

    @Test
    void makingOneMovesNothingAndKeepsEveryConnection() {
        Driver driver = Driver.with(
                labelled(rect("a", 100, 100, 80, 40), "Cache"),
                rect("b", 300, 100, 80, 40),
                rect("far", 300, 400, 80, 40),
                link("in", "a", "b"),
                link("out", "b", "far"));
        Route before = driver.editor.scene().route("out");
        String id = driver.select("a", "b").run("component.make").current().id();
        Component made = driver.page().resources().components().get(0);
        assertThat(made.name()).isEqualTo("Cache");
        assertThat(idsOf(made.body().children())).containsExactly("a", "b", "in");
        assertThat(driver.node("out").connector().from().attachment())
                .isEqualTo(new Attachment.Floating(id, null, "b"));
        assertThat(driver.editor.scene().route("out")).isEqualTo(before);
    }

    @Test
    void anEditThroughATurnedInstanceReachesAllLiveAndIsOneUndoStep() {
        Driver driver = twoCards();
        Document before = driver.editor.document();
        driver.doubleClick(460, 350).press(395, 390).dragTo(395, 440);
        assertThat(driver.editor.surroundings().part("one", "tag").at(Point.ORIGIN))
                .isEqualTo(new Point(210, 190));
        driver.release().key("ESCAPE", "ESCAPE");
        assertThat(driver.selected()).containsExactly("two");
        assertThat(boxOf(driver, "one", "tag")).isEqualTo(Box.sized(210, 190, 60, 30));
        assertThat(driver.editor.scene().route("wire").tip(true)).isEqualTo(new Point(270, 205));
        assertThat(driver.key("ctrl Z").editor.document()).isSameAs(before);
    }

    @Test
    void aShapeDrawnInsideBecomesAPartAndNestedComponentsOpenToo() {
        Driver driver = with(instance("pair", "pair", Transform.at(100, 100)));
        driver.doubleClick(350, 140).doubleClick(350, 140);
        assertThat(driver.editor.openComponent().orElseThrow().component()).isEqualTo("card");
        String added = driver.key("R")
                .press(320, 300)
                .dragTo(360, 340)
                .release()
                .current()
                .id();
        driver.run("component.close").run("component.close");
        assertThat(boxOf(driver, "pair", "a/" + added)).isEqualTo(Box.sized(120, 300, 40, 40));
    }

    @Test
    void aDeletedPartFreesItsConnectorWhereItWas() {
        Driver driver = twoCards();
        Point tip = driver.editor.scene().route("wire").tip(true);
        driver.select("two").run("component.edit").select("tag").key("DELETE").run("component.close");
        assertThat(driver.node("wire").connector().from().attachment()).isEqualTo(new Attachment.Free(tip));
    }

    @Test
    void aComponentCannotBePastedIntoItself() {
        Driver driver =
                twoCards().select("two").key("ctrl C").run("component.edit").key("ctrl V");
        assertThat(driver.notices).anyMatch(notice -> notice.contains("“Card” would be inside itself"));
        assertThat(driver.editor.document().resources()).isEqualTo(cardAndPair());
    }

    @Test
    void overridesChangeOneInstanceAndOnlyTheFieldsThatWereSet() throws FileProblem {
        Driver driver = twoCards().select("one").key("ENTER").type("Mine").key("ESCAPE");
        new Styling(driver.controller).changeFill(fill -> GREEN);
        driver.hold("ctrl").click(120, 120).hold("").key("DELETE");
        driver.select("two").run("component.edit").select("tag");
        new Styling(driver.controller)
                .changeStyle("Stroke", style -> style.withStroke(GREEN).withFill(Rgba.NONE));
        driver.run("component.close");
        assertThat(List.of(textOf(driver, "one", "tag"), textOf(driver, "two", "tag")))
                .containsExactly("Mine", "Name");
        assertThat(driver.page().part("one", "tag").orElseThrow().style())
                .isEqualTo(Style.DEFAULT.withFill(GREEN).withStroke(GREEN));
        assertThat(driver.bounds("one")).isEqualTo(Box.sized(160, 190, 60, 30));
        assertThat(read(bytesOf(driver.editor.document()))).isEqualTo(driver.editor.document());
        assertThat(driver.select("one").run("component.reset").node("one").content())
                .isEqualTo(Instance.of("card"));
    }

    @Test
    void anOverrideBackToADefaultIsSaved() throws FileProblem {
        Node fancy = rect("x", 0, 0, 50, 50)
                .withStyle(Style.DEFAULT
                        .withFill(GREEN)
                        .withShadow(Shadow.SOFT)
                        .withPen(Pen.DEFAULT.withDashes(List.of(2.0))));
        Resources resources = Resources.NONE.with(Component.of("c", "C", List.of(fancy)));
        Page page = page(Node.of("i", Instance.of("c")))
                .withResources(resources)
                .updatePart("i", "x", part -> part.withStyle(Style.DEFAULT));
        assertThat(read(bytesOf(new Document(List.of(page), List.of())))
                        .pages()
                        .get(0)
                        .part("i", "x")
                        .orElseThrow()
                        .style())
                .isEqualTo(Style.DEFAULT);
    }

    @Test
    void aConnectorIsDroppedOnAPartAndFollowsDetaching() {
        Driver driver = with(instance("pair", "pair", Transform.at(100, 100)), rect("far", 600, 400, 80, 40));
        String link = driver.key("A")
                .press(640, 420)
                .dragTo(385, 203)
                .release()
                .current()
                .id();
        assertThat(driver.node(link).connector().to().path()).isEqualTo("pair/b/tag");
        Point tip = driver.editor.scene().route(link).tip(false);
        driver.select("pair").run("component.detach");
        assertThat(driver.node(link).connector().to().attachment().part()).isEqualTo("tag");
        assertThat(driver.editor.scene().route(link).tip(false)).isEqualTo(tip);
    }

    @Test
    void swappingKeepsConnectorsAndOverridesOnPartsOfTheSameName() {
        Driver driver = twoCards().select("one").key("ENTER").type("Mine").key("ESCAPE");
        Page swapped = Components.swapped(driver.editor.scene(), List.of("one"), "pair");
        assertThat(swapped.node("wire").connector().from().path()).isEqualTo("one/a/tag");
        assertThat(swapped.part("one", "a/tag").orElseThrow().title()).isEqualTo("Mine");
    }

    @Test
    void resizingKeepsStrokesAsAGroupWould() {
        Driver driver = twoCards().select("one");
        driver.press(driver.handle(1, 0.5)).dragBy(new Vec(120, 0)).release();
        assertThat(boxOf(driver, "one", "box")).isEqualTo(Box.sized(100, 100, 200, 80));
        assertThat(driver.editor.scene().part("one", "box").localToPage().a()).isEqualTo(1);
    }

    @Test
    void pastingCarriesDefinitionsOnceAndAnImportKeepsOnesThatDiffer() {
        Driver source = with(instance("pair", "pair", Transform.IDENTITY))
                .select("pair")
                .key("ctrl C");
        Driver target = new Driver(Document.blank(), source.clipboard).key("ctrl V", "ctrl V");
        assertThat(target.page().resources().components())
                .isEqualTo(cardAndPair().components());
        Page other = page(Node.of("i", Instance.of("card")))
                .withResources(
                        Resources.NONE.with(Component.of("card", "Card", List.of(ellipse("round", 0, 0, 9, 9)))));
        Outcome imported = Copies.imported(target.page(), null, other, target.bench.ids());
        assertThat(imported.page().resources().components()).hasSize(3);
        assertThat(imported.page().part(imported.selection().only().orElseThrow(), "round"))
                .isPresent();
    }

    @Test
    void instancesShareTheirPartsAndFindReachesThem() {
        Driver driver = twoCards();
        assertThat(driver.editor.scene().node("one").children())
                .isSameAs(driver.editor.scene().node("two").children());
        List<Search.Match> matches = new Search("name", false).in(driver.editor.document());
        assertThat(matches)
                .extracting(Search.Match::nodeId, Search.Match::part)
                .containsExactly(tuple("one", "tag"), tuple("two", "tag"));
        assertThat(Search.replace(driver.editor.document(), matches.subList(0, 1), "Tag")
                        .pages()
                        .get(0)
                        .part("one", "tag")
                        .orElseThrow()
                        .title())
                .isEqualTo("Tag");
    }
}
