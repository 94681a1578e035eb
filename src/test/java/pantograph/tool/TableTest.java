package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import org.junit.jupiter.api.Test;
import pantograph.composite.table.Cell;
import pantograph.composite.table.Range;
import pantograph.composite.table.Row;
import pantograph.composite.table.Table;
import pantograph.composite.table.TableEdits;
import pantograph.composite.table.Tables;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.sheet.HtmlTable;
import pantograph.format.sheet.TabSeparated;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Attachment;
import pantograph.model.style.Rgba;
import pantograph.stencil.Catalogue;
import pantograph.testing.Driver;
import pantograph.testing.Imported;

class TableTest {
    private static Node people() {
        return Node.of(
                        "t",
                        Tables.entity(
                                RichText.of("people", TextStyle.DEFAULT),
                                List.of(List.of("id", "int"), List.of("name", "text"))))
                .withTransform(Transform.at(100, 100));
    }

    private static Table tableOf(Driver driver) {
        return Table.of(driver.node("t")).orElseThrow();
    }

    private static List<String> texts(Table table) {
        return table.rows().stream().map(row -> String.join("|", row.texts())).toList();
    }

    private static Point middleOf(Driver driver, String part) {
        return driver.onScreen(driver.editor.scene().part("t", part).at(new Point(0.5, 0.5)));
    }

    private static Driver choosing(Driver driver, String part) {
        return driver.select("t").click(middleOf(driver, part));
    }

    @Test
    void tabAndArrowsGoFromCellToCellAndTheLastTabAddsARow() {
        Driver driver = Driver.with(people());
        driver.doubleClick(middleOf(driver, "r2c2"))
                .type("uuid")
                .key("DOWN", "TAB")
                .type("born")
                .key("RIGHT")
                .type("date")
                .key("ESCAPE");
        assertThat(texts(tableOf(driver))).containsExactly("people|", "id|uuid", "name|text", "born|date");
    }

    @Test
    void rowsGrowWithWrappedTextAndShrinkAgain() {
        Table table = Tables.ofTexts(List.of(List.of("a", "b")));
        Table full = table.mapParts(cell -> cell.withLabel(cell.label().saying("several words that need more lines")));
        assertThat(full.box().height()).isGreaterThan(2 * Row.USUAL_HEIGHT);
        assertThat(new TableEdits(full).cleared(full.whole()).box()).isEqualTo(table.box());
    }

    @Test
    void aConnectorFollowsItsRowThroughInsertsAndMovesAndIsFreedWithIt() {
        Driver driver = Driver.with(people(), rect("other", 400, 300, 80, 40));
        driver.key("A")
                .press(driver.onScreen("other", 40, 20))
                .dragTo(middleOf(driver, "r3c2"))
                .release();
        String line = driver.current().id();
        assertThat(driver.node(line).connector().to().path()).isEqualTo("t/r3");
        choosing(driver, "r2c1").key("ctrl UP", "ESCAPE");
        choosing(driver, "r3c1").key("alt UP");
        assertThat(texts(tableOf(driver))).containsExactly("people|", "|", "name|text", "id|int");
        Point tip = driver.editor.scene().part("t", "r3").at(new Point(1, 0.5));
        assertThat(driver.editor.scene().route(line).tip(false)).isEqualTo(tip);
        assertThat(driver.run("table.row.delete").node(line).connector().to().attachment())
                .isEqualTo(new Attachment.Free(tip));
    }

    @Test
    void linesResizeAndGripsReorder() {
        Driver driver = Driver.with(people()).select("t");
        driver.press(driver.onScreen("t", 60, 40)).dragBy(new Vec(30, 0)).release();
        assertThat(tableOf(driver).widths()).containsExactly(90.0, 60.0);
        choosing(driver, "r2c1")
                .press(driver.onScreen("t", 45, -8))
                .dragBy(new Vec(70, 0))
                .release();
        assertThat(texts(tableOf(driver))).containsExactly("people|", "int|id", "text|name");
        assertThat(tableOf(driver).at(1, 0).text()).isEqualTo("people");
    }

    @Test
    void mergedCellsKeepTheirTextAndSpanWhatIsInserted() throws FileProblem {
        Driver driver =
                choosing(Driver.with(people()), "r2c1").key("shift DOWN").run("table.merge");
        assertThat(tableOf(driver).at(0, 2).text()).isEqualTo("id\nname");
        choosing(driver, "r2c2").key("ctrl DOWN", "ESCAPE");
        assertThat(tableOf(driver).placeOf("r2c1")).contains(new Range(0, 1, 1, 4));
        assertThat(read(bytesOf(driver.editor.document()))).isEqualTo(driver.editor.document());
    }

    @Test
    void cellsGoToAndFromASpreadsheetAndNeverAsFormulas() throws Exception {
        Driver driver = Driver.with();
        driver.clipboard.setContents(new StringSelection("=1+1\t-5\r\n\"two\nlines\"\t @x\r\n"), null);
        driver.key("ctrl V", "ctrl C");
        assertThat(texts(Table.of(driver.current()).orElseThrow())).containsExactly("=1+1|-5", "two\nlines| @x");
        String copied = (String) driver.clipboard.getData(DataFlavor.stringFlavor);
        assertThat(copied).isEqualTo("'=1+1\t-5\n\"two\nlines\"\t' @x");
        Driver other = choosing(new Driver(document(people()), driver.clipboard), "r3c2")
                .key("ctrl V");
        assertThat(texts(tableOf(other))).containsExactly("people||", "id|int|", "name|=1+1|-5", "|two\nlines| @x");
    }

    @Test
    void anHtmlTableKeepsSpansFillsAndItsHeader() {
        Table table = HtmlTable.parse(
                        "<table><tr><th colspan=2>A &amp; B<tr><td bgcolor=red>x<td align=right><i>y</i></table>",
                        Cell.USUAL,
                        new Import(""))
                .orElseThrow();
        assertThat(texts(table)).containsExactly("A & B|", "x|y");
        assertThat(table.header()).isTrue();
        assertThat(table.at(0, 1).look().style().fill()).isEqualTo(Rgba.opaque(0xff0000));
        assertThat(table.at(1, 1).look().label().align()).isEqualTo(Label.Align.RIGHT);
        assertThat(TabSeparated.isTable("\tindented\n\tcode")).isFalse();
    }

    @Test
    void aTableOfTheFirstReleaseIsConvertedOnRequest() {
        Driver driver = Driver.with(
                        Catalogue.get("er.table").sample().withId("t"), rect("b", 300, 0, 50, 50), link("c", "t", "b"))
                .select("t")
                .run("table.convert");
        assertThat(texts(tableOf(driver))).containsExactly("table|", "id|PK", "name|", "created_at|");
        assertThat(driver.node("c").connector().from().node()).isEqualTo("t");
    }

    @Test
    void drawioTablesComeInWithConnectorsOnTheirRows() throws FileProblem {
        Page page = Imported.of("t.drawio", """
            <mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
            <mxCell id="t" value="T" style="shape=table;startSize=30" vertex="1" parent="1"><mxGeometry width="100" height="60"/></mxCell>
            <mxCell id="row" style="shape=tableRow;startSize=0" vertex="1" parent="t"><mxGeometry y="30" width="100" height="30"/></mxCell>
            <mxCell id="k" value="PK" style="shape=partialRectangle" vertex="1" parent="row"><mxGeometry width="30" height="30"/></mxCell>
            <mxCell id="v" value="id" style="shape=partialRectangle" vertex="1" parent="row"><mxGeometry x="30" width="70" height="30"/></mxCell>
            <mxCell id="h" value="&lt;table&gt;&lt;tr&gt;&lt;td&gt;a&lt;td&gt;b&lt;/table&gt;" style="html=1" vertex="1" parent="1"><mxGeometry x="200" width="80" height="40"/></mxCell>
            <mxCell id="e" style="edgeStyle=orthogonalEdgeStyle" edge="1" source="row" target="h" parent="1"><mxGeometry relative="1"/></mxCell>
            </root></mxGraphModel>""").page();
        assertThat(texts(Table.of(page.node("t")).orElseThrow())).containsExactly("T|", "PK|id");
        assertThat(texts(Table.of(page.node("h")).orElseThrow())).containsExactly("a|b");
        assertThat(page.node("e").connector().from().path()).isEqualTo("t/row");
    }
}
