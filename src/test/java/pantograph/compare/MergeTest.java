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
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.idsOf;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.composite.sequence.Participant;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.sequence.Step;
import pantograph.composite.table.Rearranging;
import pantograph.composite.table.Row;
import pantograph.composite.table.Table;
import pantograph.edit.Theming;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Transform;
import pantograph.model.Component;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Instance;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.Resources;
import pantograph.model.UnknownField;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.look.DrawingTheme;
import pantograph.model.style.Rgba;

class MergeTest {
    private static final Document BASE = document(
            labelled(rect("a", 0, 0, 80, 40), "Review"),
            rect("b", 200, 0, 80, 40),
            group("g", Transform.at(0, 200), rect("c", 0, 0, 80, 40)),
            group("h", Transform.at(300, 200).withRotation(30), rect("d", 0, 0, 80, 40)),
            link("l", "a", "b"));

    private static Document clean(Document base, Document ours, Document theirs) {
        Merge merge = Merge.of(base, ours, theirs);
        assertThat(merge.conflicts()).isEmpty();
        assertThat(Merge.of(base, theirs, ours).document()).isEqualTo(merge.document());
        return merge.document();
    }

    /** Through a file, either choice gives that side back. Gives the drawing with its conflicts. */
    private static Document disputed(Document base, Document ours, Document theirs, String about) throws FileProblem {
        Document merged = read(bytesOf(Merge.of(base, ours, theirs).document()));
        List<Conflict> conflicts = Conflict.in(merged);
        assertThat(conflicts).extracting(Conflict::about).containsExactly(about);
        assertThat(Resolution.choosing(merged, conflicts, true)).isEqualTo(ours);
        assertThat(Resolution.choosing(merged, conflicts, false)).isEqualTo(theirs);
        return merged;
    }

    private static List<List<String>> texts(Document document) {
        return Table.of(pageOf(document).node("t")).orElseThrow().rows().stream()
                .map(Row::texts)
                .toList();
    }

    @Test
    void differentFieldsOfOneNodeBothArriveAndUnknownOnesToo() {
        UnaryOperator<Node> tagged =
                node -> node.withMarks(node.marks().withUnknown(List.of(new UnknownField("style", "glow", "1.50"))));
        assertThat(clean(BASE, moved(BASE, "a", 5, 0), with(saying(BASE, "a", "Check"), "a", tagged)))
                .isEqualTo(with(saying(moved(BASE, "a", 5, 0), "a", "Check"), "a", tagged));
    }

    @Test
    void neighbouringLinesOfALabelBothArriveAndItsBoxFitsThem() {
        Document base = saying(document(Node.of("a", new Content.Text(10, 10))), "a", "one\ntwo");
        assertThat(clean(base, saying(base, "a", "one more\ntwo"), saying(base, "a", "one\ntwo\nand a third")))
                .isEqualTo(saying(base, "a", "one more\ntwo\nand a third"));
    }

    @Test
    void aLineMadeBoldLeavesTheOtherSidesLinePlain() {
        Document base = saying(BASE, "a", "1\n2");
        UnaryOperator<Node> bold = node -> node.withLabel(node.label()
                .withText(node.label().text().replace(0, 2, RichText.of("1\n", TextStyle.DEFAULT.withBold(true)))));
        assertThat(clean(base, with(base, "a", bold), saying(base, "a", "1\n3")))
                .isEqualTo(with(saying(base, "a", "1\n3"), "a", bold));
    }

    @Test
    void reorderingsAndAdditionsOfBothSidesArrive() {
        Document merged = clean(
                BASE,
                put(BASE, "a", null, 4),
                BASE.replace(pageOf(put(BASE, "h", null, 0)).insert(null, 3, List.of(rect("n", 0, 0, 9, 9)))));
        assertThat(idsOf(pageOf(merged).children())).containsExactly("h", "b", "n", "g", "l", "a");
    }

    @Test
    void eachKindOfConflictHoldsBothSides() throws FileProblem {
        disputed(BASE, saying(BASE, "a", "Mine"), saying(BASE, "a", "Yours"), "text");
        disputed(BASE, moved(BASE, "a", 5, 0), moved(BASE, "a", 7, 30), "position");
        disputed(BASE, put(BASE, "b", "h", 0), moved(BASE, "b", 7, 0), "parent");
        disputed(BASE, put(BASE, "g", "h", 0), put(BASE, "h", "g", 1), "parent");
        disputed(BASE, put(BASE, "g", null, 0), put(BASE, "g", null, 4), "order");
    }

    @Test
    void aDeletedShapeStaysWithItsConnectorsWhileTheOtherSideNeedsIt() throws FileProblem {
        Document edited = disputed(BASE, without(BASE, "b"), saying(BASE, "b", "Ship"), "deletion");
        assertThat(pageOf(edited).node("l").connector().targets()).containsExactly("a", "b");
        assertThat(pageOf(disputed(BASE, saying(BASE, "b", "Ship"), without(without(BASE, "l"), "b"), "deletion"))
                        .contains("l"))
                .isTrue();
        assertThat(pageOf(disputed(BASE, without(BASE, "g"), moved(BASE, "c", 1, 1), "deletion"))
                        .parentOf("c"))
                .isEqualTo("g");
        Merge connected = Merge.of(BASE, without(BASE, "g"), adding(BASE, link("n", "a", "c")));
        assertThat(connected.conflicts()).extracting(Conflict::id).containsExactly("g");
        assertThat(pageOf(connected.document()).node("n").connector().targets()).containsExactly("a", "c");
    }

    @Test
    void ungroupingAgainstMovingTheGroupIsOneConflict() throws FileProblem {
        disputed(BASE, without(put(BASE, "c", null, 2), "g"), moved(BASE, "g", 50, 0), "deletion");
    }

    @Test
    void anEndThatWasOnlyReleasedGivesWayToOneThatWasBoundAnew() {
        Document rebound = with(BASE, "l", node -> link("l", "a", "c"));
        assertThat(clean(BASE, without(BASE, "b"), rebound)).isEqualTo(without(rebound, "b"));
    }

    @Test
    void newNodesWithOneIdBothArriveWithTheirOwnConnectors() {
        Page page = pageOf(Merge.of(
                        BASE,
                        adding(BASE, rect("n", 0, 0, 9, 9), link("k", "a", "n")),
                        adding(BASE, rect("n", 50, 0, 9, 9), link("k", "a", "n")))
                .document());
        assertThat(Stream.of("k", "k-2")
                        .map(id -> page.node(id).connector().to().node()))
                .containsExactly("n", "n-2");
    }

    @Test
    void aNewRowMeetsANewColumn() {
        Document base = document(table());
        assertThat(texts(clean(
                        base,
                        withTable(base, table -> inserted(table, false, 2, "age", "int")),
                        withTable(base, table -> inserted(table, true, 1, "key", "PK", "-")))))
                .containsExactly(
                        List.of("name", "key", "type"),
                        List.of("id", "PK", "uuid"),
                        List.of("age", "", "int"),
                        List.of("mail", "-", "text"));
    }

    @Test
    void aDeletedColumnClashesOnlyWithWritingInIt() {
        Document base = document(table());
        Document narrow = withTable(base, table -> new Rearranging(table, true).removed(1, 2));
        assertThat(texts(clean(base, narrow, withTable(base, table -> new Rearranging(table, false).removed(1, 2)))))
                .containsExactly(List.of("name"), List.of("mail"));
        Merge merge = Merge.of(base, narrow, withTable(base, table -> inserted(table, false, 3, "age", "int")));
        assertThat(texts(merge.document())).contains(List.of("age"));
        assertThat(texts(Resolution.choosing(merge.document(), merge.conflicts(), false)))
                .contains(List.of("id", "uuid"), List.of("age", "int"));
    }

    @Test
    void aRowStaysIfTheOtherSideConnectsIt() {
        Document base = document(table(), rect("a", 400, 0, 80, 40));
        String row = Table.of(table()).orElseThrow().rows().get(1).id();
        Merge merge = Merge.of(
                base,
                withTable(base, table -> new Rearranging(table, false).removed(1, 2)),
                adding(
                        base,
                        Node.of(
                                "l",
                                Connector.between(
                                        Attachment.on("a"),
                                        new Attachment.Floating("t", null, row),
                                        Routing.STRAIGHT))));
        assertThat(texts(merge.document())).hasSize(3);
        Document chosen = Resolution.choosing(merge.document(), merge.conflicts(), true);
        assertThat(texts(chosen)).hasSize(2);
        assertThat(pageOf(chosen).node("l").connector().targets()).containsExactly("a");
    }

    @Test
    void aMessageToADeletedParticipantIsAConflict() throws FileProblem {
        Sequence two = new Sequence(
                List.of(Participant.named("p", "P"), Participant.named("q", "Q")), List.of(), List.of(), null);
        Function<Sequence, Document> drawing = sequence -> document(Node.of("s", sequence));
        disputed(
                drawing.apply(two),
                drawing.apply(two.withParticipants(two.participants().subList(0, 1))),
                drawing.apply(two.withSteps(List.of(Step.of(Step.Type.MESSAGE, "m", "p", "q", "hello")))),
                "shape");
    }

    @Test
    void aNewThemeReachesTheOtherSidesShapesAndKeepsItsColours() {
        UnaryOperator<Document> dark =
                document -> Theming.following(document, document.resources().withTheme(DrawingTheme.named("dark")));
        Document theirs = with(
                adding(BASE, rect("n", 0, 0, 9, 9)),
                "a",
                node -> node.withStyle(node.style().withFill(Rgba.opaque(0x123456))));
        assertThat(clean(BASE, dark.apply(BASE), theirs)).isEqualTo(dark.apply(theirs));
    }

    @Test
    void aDeletedPageOrComponentStaysWhileTheOtherSideUsesIt() throws FileProblem {
        Page notes = Page.of(PageSetup.endless("p2", "Notes"), List.of(rect("n", 0, 0, 9, 9)));
        Document base = BASE.withPages(List.of(pageOf(BASE), notes));
        disputed(base, BASE, base.replace(notes.add(null, List.of(rect("m", 0, 0, 9, 9)))), "deletion");
        Document defined =
                BASE.withResources(Resources.NONE.with(Component.of("card", "Card", List.of(rect("r", 0, 0, 9, 9)))));
        Merge merge = Merge.of(defined, BASE, adding(defined, Node.of("i", Instance.of("card"))));
        assertThat(merge.conflicts())
                .extracting(Conflict::owner)
                .containsExactly(new Owner(Owner.Type.COMPONENT, "card"));
        assertThat(merge.document().resources().component("card")).isPresent();
    }

    @Test
    void componentsPutIntoEachOtherGiveAValidDrawing() throws FileProblem {
        Node part = rect("r", 0, 0, 9, 9);
        BiFunction<List<Node>, List<Node>, Document> defining = (x, y) -> BASE.withResources(
                Resources.NONE.withComponents(List.of(Component.of("x", "X", x), Component.of("y", "Y", y))));
        Merge merge = Merge.of(
                defining.apply(List.of(part), List.of(part)),
                defining.apply(List.of(part, Node.of("i", Instance.of("y"))), List.of(part)),
                defining.apply(List.of(part), List.of(part, Node.of("j", Instance.of("x")))));
        assertThat(merge.conflicts()).extracting(Conflict::id).containsExactly("j");
        assertThat(read(bytesOf(merge.document()))
                        .resources()
                        .component("y")
                        .orElseThrow()
                        .body()
                        .contains("j/r"))
                .isTrue();
    }

    @Test
    void conflictsLastThroughFurtherMergesUntilOneSideSettlesThem() {
        Document open = Merge.of(BASE, saying(BASE, "a", "Mine"), saying(BASE, "a", "Yours"))
                .document();
        assertThat(Conflict.in(clean(BASE, open, moved(BASE, "b", 1, 0)))).isEqualTo(Conflict.in(open));
        assertThat(clean(open, Resolution.choosing(open, Conflict.in(open), false), moved(open, "b", 1, 0)))
                .isEqualTo(moved(saying(BASE, "a", "Yours"), "b", 1, 0));
    }
}
