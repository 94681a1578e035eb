package pantograph.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import pantograph.format.Formats;
import pantograph.format.drawio.DrawioWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.stencil.Catalogue;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;

/** The versions are texts, as two people with draw.io would leave them. */
class DrawioMergeTest {
    private static Document read(String text) throws FileProblem {
        return Imported.of("team.drawio", text).document();
    }

    private static String text(Document document) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new DrawioWriter().write(document, ExportOptions.DEFAULT, bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Merge merge(UnaryOperator<String> ours, UnaryOperator<String> theirs)
            throws IOException, FileProblem {
        String base = Imported.text("team.drawio");
        return Merge.of(read(base), read(ours.apply(base)), read(theirs.apply(base)));
    }

    @Test
    void bothSidesArriveLetterForLetterAlsoWhereNothingShows() throws IOException, FileProblem {
        UnaryOperator<String> ours = text -> text.replace("x=\"40\" y=\"40\"", "x=\"70\" y=\"40\"")
                .replace("x=\"300\"", "x=\"330\"")
                .replace("value=\"Nuts\"", "value=\"Bolts\"")
                .replace("dx=\"900\"", "dx=\"1\"")
                .replace("24.7.5", "25");
        UnaryOperator<String> theirs = text -> text.replace("ourOwnKey=7", "ourOwnKey=8")
                .replace("value=\"Cart\"", "value=\"Basket\"")
                .replace("aws4.lambda", "aws4.ec2")
                .replace("value=\"12\"", "value=\"13\"")
                .replace("dx=\"900\"", "dx=\"2\"")
                .replace("24.7.5", "26");
        Merge merge = merge(ours, theirs);
        assertThat(merge.conflicts()).isEmpty();
        assertThat(text(merge.document())).isEqualTo(theirs.apply(ours.apply(Imported.text("team.drawio"))));
    }

    @Test
    void aLabelWhoseMarkupBothSidesRewroteIsWrittenFromTheMergedDrawing() throws IOException, FileProblem {
        Merge merge = merge(
                text -> text.replace("value=\"Cart\"", "value=\"&lt;span&gt;Cart&lt;/span&gt;\"")
                        .replace("x=\"40\" y", "x=\"45\" y"),
                text -> text.replace("value=\"Cart\"", "value=\"Basket\"")
                        .replace("y=\"40\" width=\"120\"", "y=\"50\" width=\"120\""));
        assertThat(merge.conflicts()).isEmpty();
        assertThat(text(merge.document())).contains("value=\"Basket\"", "x=\"45\" y=\"50\"");
    }

    @Test
    void aKeyThatDoesNotShowIsComparedAndCanConflict() throws IOException, FileProblem {
        String base = Imported.text("team.drawio");
        assertThat(new Comparison(
                                read(base), read(base.replace("Key=7", "Key=8").replace("dx=\"900\"", "dx=\"1\"")))
                        .changes())
                .extracting(Change::sentence)
                .containsExactly("\"Cart\": draw.io settings changed (ourOwnKey)");
        Document saved = read(text(merge(text -> text.replace("Key=7", "Key=8"), text -> text.replace("Key=7", "Key=9"))
                .document()));
        assertThat(text(Resolution.choosing(saved, Conflict.in(saved), false)))
                .isEqualTo(base.replace("Key=7", "Key=9"));
    }

    @Test
    void aShapeChangedTwoWaysIsOneConflictWithItsGlyph() throws IOException, FileProblem {
        String base = Imported.text("team.drawio");
        for (List<String> edit : List.of(
                List.of("aws4.lambda", "aws4.ec2", "aws4.s3"),
                List.of("width=\"60\" height=\"60\"", "width=\"80\" height=\"80\"", "width=\"40\" height=\"40\""))) {
            Document saved = read(text(merge(
                            text -> text.replace(edit.get(0), edit.get(1)),
                            text -> text.replace(edit.get(0), edit.get(2)))
                    .document()));
            assertThat(Conflict.in(saved)).extracting(Conflict::id).containsExactly("pay");
            assertThat(text(Resolution.choosing(saved, Conflict.in(saved), true)))
                    .isEqualTo(base.replace(edit.get(0), edit.get(1)));
            assertThat(text(Resolution.choosing(saved, Conflict.in(saved), false)))
                    .isEqualTo(base.replace(edit.get(0), edit.get(2)));
        }
    }

    @Test
    void whatSavingForDrawioChangedIsNoEditOfTheirs() throws FileProblem {
        Node star = Catalogue.get("star").sample().withId("s");
        Document saved = Drawings.document(
                star.withMarks(star.marks().withStyleName("blue")), Drawings.rect("a", 300, 0, 80, 40));
        Document theirs = Edits.moved(Formats.throughDrawio(saved), "a", 10, 0);
        Merge merge = Versions.merged("plan", saved, true, Edits.without(saved, "s"), theirs);
        assertThat(merge.conflicts()).isEmpty();
        assertThat(Edits.pageOf(merge.document()).children())
                .extracting(Node::id, node -> node.transform().x())
                .containsExactly(tuple("a", 310.0));
    }
}
