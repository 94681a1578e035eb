package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.page;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.sequence.SequenceLayout;
import pantograph.composite.sequence.Step;
import pantograph.composite.table.Table;
import pantograph.composite.table.Tables;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Node;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

class CompositeIT extends WindowTestBase {
    private Point on(String id, String part, double across) {
        return ask(() -> bench().viewport()
                .toScreen(bench().editor().scene().part(id, part).at(new Point(across, 0.5))));
    }

    private void write(String text) {
        robot.enterText(text);
        key("ESCAPE");
    }

    @Test
    void aSequenceDiagramIsBuiltAndAMessageInserted() {
        key("S");
        robot.enterText("sequence diagram");
        key("ENTER");
        await(() -> !bench().editor().selection().isEmpty());
        String id = selected().id();
        frame.button("sequence.participant").click();
        write("Store");
        SequenceLayout layout = Sequence.of(selected()).orElseThrow().layout();
        drag(onScreen(id, layout.x(1), layout.y(0) + 14), onScreen(id, layout.x(2), layout.y(0) + 14));
        write("query");

        Sequence sequence = Sequence.of(selected()).orElseThrow();
        assertThat(sequence.steps()).extracting(Step::text).containsExactly("request", "query", "response");
        assertThat(sequence.steps().get(1).to())
                .isEqualTo(sequence.participants().get(2).id());
        assertThat(sequence.participants().get(2).name()).isEqualTo("Store");
    }

    @Test
    void twoTablesAreLinkedByRowsAndTheLinkFollowsItsRow() throws IOException {
        Table table = Tables.entity(RichText.of("table", TextStyle.DEFAULT), List.of(List.of("id"), List.of("owner")));
        open(
                Node.of("pets", table).withTransform(Transform.at(60, 60)),
                Node.of("people", table).withTransform(Transform.at(340, 160)));
        robot.moveMouse(canvas(), pixel(on("pets", "r3", 0.8)));
        drag(on("pets", "r3", 1).plus(18, 0), on("people", "r2", 0.5));
        Node link = selected();
        assertThat(List.of(link.connector().from().path(), link.connector().to().path()))
                .containsExactly("pets/r3", "people/r2");

        holding(KeyEvent.VK_CONTROL, () -> click(on("pets", "r2", 0.5)));
        frame.button("table.row.below").click();
        write("name");
        assertThat(Table.of(page().node("pets")).orElseThrow().rows())
                .extracting(row -> row.texts().get(0))
                .containsExactly("table", "id", "name", "owner");
        assertThat(ask(() -> bench().viewport()
                        .toScreen(bench().editor().scene().route(link.id()).tip(true))))
                .isEqualTo(on("pets", "r3", 1));
    }

    @Test
    void oneDiagramIsEditedFromBothSidesWithOneHistory() throws IOException {
        Path file = Files.writeString(folder.resolve("flow.mmd"), "flowchart TD\n%% Mine.\na[Order] --> b[Ship]\n");
        act(() -> window.open(file));
        await(() -> bench().editor().page().contains("a"));
        key("F9");
        JTextComponent text = frame.textBox("source.text").target();
        await(() -> text.getText().contains("Mine") && text.isFocusOwner());
        key("ctrl END");
        robot.enterText("b --- c");
        await(() -> bench().editor().page().contains("b->c"));
        robot.enterText(" --");
        JTextComponent status = frame.textBox("source.status").target();
        await(() -> status.getText().startsWith("Line 4"));
        key("ctrl Z");

        doubleClick(onScreen("a", 10, 10));
        write("Offer");
        await(() -> text.getText().strip().equals("flowchart TD\n%% Mine.\na[Offer] --> b[Ship]\nb --- c"));
        key("ctrl Z");
        await(() -> text.getText().contains("a[Order]"));
        assertThat(page().idsWhere(Node::isConnector)).containsExactly("a->b", "b->c");
    }
}
