package pantograph.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.compare.Edits.adding;
import static pantograph.compare.Edits.inserted;
import static pantograph.compare.Edits.moved;
import static pantograph.compare.Edits.pageOf;
import static pantograph.compare.Edits.put;
import static pantograph.compare.Edits.saying;
import static pantograph.compare.Edits.table;
import static pantograph.compare.Edits.with;
import static pantograph.compare.Edits.withTable;
import static pantograph.compare.Edits.without;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.turned;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Transform;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.UnknownField;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;

class ComparisonTest {
    private static final Document BASE = document(
            labelled(rect("a", 0, 0, 80, 40), "Review"),
            labelled(rect("b", 200, 0, 80, 40), "Ship"),
            group("g", Transform.at(0, 200).withRotation(90), labelled(rect("c", 0, 0, 80, 40), "Close")),
            link("l", "a", "b"));

    private static List<String> lines(Document before, Document after) {
        Comparison comparison = new Comparison(before, after);
        return comparison.changes().stream().map(comparison::line).toList();
    }

    @Test
    void aMoveIsToldAlongThePagesAxesAndNotAgainForChildren() {
        assertThat(lines(BASE, moved(BASE, "a", 40, 0))).containsExactly("\"Review\" moved 40 right");
        assertThat(lines(BASE, moved(BASE, "c", 10, 0))).containsExactly("\"Close\" moved 10 down");
        assertThat(lines(BASE, moved(BASE, "g", -5, -6))).containsExactly("Group g moved 5 left and 6 up");
        assertThat(lines(BASE, with(BASE, "a", node -> turned(node, 30))))
                .containsExactly("\"Review\" turned from 0° to 30°");
    }

    @Test
    void aNewParentOrPlaceInTheOrderChangesOnlyThatNode() {
        assertThat(lines(BASE, put(BASE, "a", "g", 0))).containsExactly("\"Review\" put into Group g");
        assertThat(lines(BASE, put(BASE, "a", null, 3))).containsExactly("\"Review\" brought to the front");
        assertThat(lines(BASE, BASE.replace(pageOf(BASE).insert(null, 0, List.of(link("n", "b", "c"))))))
                .containsExactly("\"Ship\" → \"Close\": connector added");
    }

    @Test
    void textsAndTablesAreToldByLineAndRow() {
        Document lines = saying(BASE, "a", "one\ntwo");
        assertThat(lines(lines, saying(lines, "a", "one\n\u001b[2J")))
                .containsExactly("\"one\": text \"two\" → \"[2J\"");
        Document tabled = document(table());
        assertThat(lines(tabled, withTable(tabled, table -> inserted(table, false, 2, "age", "int"))))
                .containsExactly("\"name\": row \"age | int\" added");
    }

    @Test
    void pagesComponentsAndForeignFieldsAreCompared() {
        Document before = new Document(BASE.pages(), List.of(new UnknownField("", "owner", "\"ops\"")))
                .withResources(Drawings.cardAndPair());
        Page second = Page.of(PageSetup.endless("p2", "Notes"), List.of(labelled(rect("n", 0, 0, 80, 40), "Note")));
        Document after = new Document(List.of(pageOf(BASE), second), List.of(new UnknownField("", "owner", "\"dev\"")))
                .withResources(before.resources()
                        .with(before.resources().component("card").orElseThrow().withName("Tile")));
        assertThat(lines(before, after))
                .containsExactly(
                        "The drawing: owner \"ops\" → \"dev\"",
                        "Page \"Notes\" added",
                        "Page \"Notes\": \"Note\" added",
                        "Component \"Card\": name \"Card\" → \"Tile\"");
    }

    @Test
    void takingBackARemovalBindsItsConnectorAgainAndLeavesTheRest() {
        Comparison comparison = new Comparison(BASE, moved(without(BASE, "b"), "a", 0, 9));
        Change removal = comparison.changes().stream()
                .filter(change -> change.id().equals("b"))
                .findFirst()
                .orElseThrow();
        assertThat(TakingBack.of(comparison, removal)).isEqualTo(moved(BASE, "a", 0, 9));
    }

    @Test
    void thePictureFadesTheRestAndItsMarksMoveNoConnector() {
        Document after = adding(without(BASE, "g"), rect("n", 110, 100, 40, 40));
        Document before = adding(BASE, rect("between", 110, 0, 40, 40));
        Page picture = pageOf(ChangePicture.of(new Comparison(before, after)));
        assertThat(Stream.of("a", "n").map(id -> picture.node(id).style().opacity()))
                .containsExactly(0.3, 1.0);
        assertThat(Scene.of(picture).route("l").path())
                .isEqualTo(Scene.of(pageOf(after)).route("l").path());
        assertThat(Drawings.nodesOf(picture))
                .filteredOn(node -> node.label().text().plain().equals("Close"))
                .singleElement()
                .matches(ghost -> ghost.label().text().styleAt(0).strike());
    }
}
