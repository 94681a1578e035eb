package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Drawings.HOLLOW;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.outlineOnPage;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;

import java.awt.datatransfer.Clipboard;
import java.util.List;
import org.junit.jupiter.api.Test;
import pantograph.composite.table.Table;
import pantograph.edit.Kinds;
import pantograph.edit.shape.TextFit;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.Content;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.style.Pen;
import pantograph.scene.Marquee;
import pantograph.scene.Scene;
import pantograph.stencil.Catalogue;
import pantograph.testing.Driver;
import pantograph.testing.Imported;
import pantograph.tool.command.Styling;

/** Editing what mostly arrives by import: clipped groups, labels outside their shapes, labelled groups. */
class ImportedFeaturesTest {
    /** Only the left 100 of its 300 units show. */
    private static final Node CROPPED = group("g", Transform.at(100, 100), rect("wide", 0, 0, 300, 50))
            .withContent(new Content.Group(false, Outline.rectangle(Box.sized(0, 0, 100, 50), 0)));

    private static Box textBounds(Driver driver, String id) {
        return driver.editor
                .scene()
                .node(id)
                .labels()
                .get(LabelSlot.MAIN)
                .bounds(driver.page().localToPage(id), Affine.IDENTITY);
    }

    @Test
    void connectorsAndUnionsSeeOnlyWhatAClipShows() {
        Driver driver = Driver.with(CROPPED, rect("b", 500, 100, 50, 50), link("c", "b", "g"));
        assertThat(driver.editor.scene().route("c").tip(false)).isEqualTo(new Point(200, 125));
        driver.select("g", "b").run("path.union");
        assertThat(outlineOnPage(driver.page(), "g").contains(new Point(300, 125)))
                .isFalse();
    }

    @Test
    void aMarqueeMissesWhatIsClippedAwayAndANewShapeIsNotLostInAClip() {
        Driver driver = Driver.with(CROPPED.withContent(new Content.Group(true, CROPPED.clip())));
        assertThat(new Marquee(Affine.IDENTITY, Box.sized(250, 90, 50, 50), true).select(driver.editor.scene(), null))
                .isEmpty();
        driver.select("wide").key("R").press(400, 400).dragTo(480, 460).release();
        assertThat(driver.page().parentOf(driver.current().id())).isNull();
    }

    @Test
    void aLabelBelowStaysByItsShapeWhenFlippedOrChangedAndComesBack() {
        Driver driver =
                Driver.with(labelled(rect("a", 100, 100, 100, 200), "Name")).select("a");
        Styling styling = new Styling(driver.controller);
        styling.placeLabels(LabelPlace.Position.BELOW);
        assertThat(textBounds(driver, "a").minY()).isEqualTo(304);
        driver.run("flip.vertical");
        assertThat(textBounds(driver, "a").maxY()).isEqualTo(96);
        Page changed = Kinds.changed(driver.editor.scene(), List.of("a"), new Content.Ellipse(1, 1));
        assertThat(changed.node("a").label().place().position()).isEqualTo(LabelPlace.Position.BELOW);
        styling.placeLabels(LabelPlace.Position.USUAL);
        assertThat(driver.node("a").label()).isEqualTo(Label.CENTRED.saying("Name"));
    }

    @Test
    void aCaptionNeverMakesItsShapeGrow() {
        Node server = Catalogue.get("net.server").sample().withLabel(Label.CENTRED.saying("two\nlines"));
        assertThat(TextFit.fitted(server)).isEqualTo(server);
    }

    @Test
    void ungroupingKeepsTheGroupsOwnLabelInPlace() {
        Driver driver = Driver.with(labelled(group("g", Transform.at(50, 50), rect("a", 10, 10, 200, 100)), "Team"))
                .select("g");
        Box before = textBounds(driver, "g");
        driver.run("ungroup");
        assertThat(driver.page().parentOf("a")).isNull();
        assertThat(textBounds(driver, "g")).isEqualTo(before);
    }

    @Test
    void theSharpCornerOfAThickStrokeCountsAsInk() {
        Node roof = Node.of("a", new Content.Path(PathData.parse("M-100 100L0 0L100 100")))
                .withStyle(HOLLOW.withPen(Pen.DEFAULT.withWidth(100)));
        assertThat(Scene.of(page(roof)).inkBounds().minY()).isCloseTo(-50 * Math.sqrt(2), within(0.01));
    }

    @Test
    void oneDoubleClickEditsACellOfARecord() throws FileProblem {
        Imported record = Imported.of("a.dot", "digraph { a[shape=record, label=\"one|two\"] }");
        Driver driver = new Driver(record.document(), new Clipboard("test"));
        driver.doubleClick(driver.editor.scene().part("a", "c1").at(new Point(0.5, 0.5)))
                .type("first")
                .key("ESCAPE");
        assertThat(Table.of(driver.node("a")).orElseThrow().rows().get(0).texts())
                .containsExactly("first", "two");
    }
}
