package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import pantograph.compare.Merge;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.testing.Repository;

/** Comparing, conflicts, and files that others change. */
class ChangesIT extends WindowTestBase {
    private static final Node A = labelled(rect("a", 100, 100, 80, 40), "Review");
    private static final Node B = labelled(rect("b", 300, 100, 80, 40), "Ship");

    private void awaitShowing(String name) {
        await(() -> !robot.finder()
                .findAll(window.frame(), part -> name.equals(part.getName()) && part.isShowing())
                .isEmpty());
    }

    private void awaitLabel(String name, String text) {
        awaitShowing(name);
        JLabel label = frame.label(name).target();
        await(() -> label.getText().contains(text));
    }

    private void awaitText(String text) {
        await(() -> bench().editor().page().node("a").label().text().plain().equals(text));
    }

    @Test
    void aConflictIsSettledByItsPictureAndThatCanBeUndone() throws IOException, FileProblem {
        Document merged = Merge.of(document(A), document(labelled(A, "Mine")), document(labelled(A, "Yours")))
                .document();
        Path file = Files.write(folder.resolve("merged.panto.json"), bytesOf(merged));
        open(file);
        awaitLabel("conflicts.count", "1 conflict");
        frame.button("conflict.0.Theirs").click();
        awaitText("Yours");
        frame.tabbedPane("sides").requireTabTitles("Shapes", "Outline", "Source");
        key("ctrl Z");
        awaitText("Mine");
        awaitShowing("conflicts.allTheirs");
        frame.button("conflicts.allTheirs").click();
        awaitText("Yours");
        key("ctrl S");
        await(() -> !bench().editor().isModified());
        assertThat(file).hasBinaryContent(bytesOf(document(labelled(A, "Yours"))));
    }

    @Test
    void changesSinceACommitAreSteppedThroughAndOneIsTakenBack() throws IOException, FileProblem {
        Repository repository = Repository.in(folder);
        repository.commit("plan.panto.json", document(A, B), "Begin");
        open(repository.commit("plan.panto.json", document(A.withTransform(Transform.at(140, 100))), "Go on"));
        menu("File", "Compare", "compare.commit");
        dialog().list("commits").clickItem(1);
        dialog().buttonWithText("Compare").click();
        awaitLabel("changes.count", "2 changes");
        await(() -> canvas().isFocusOwner());
        key("F4");
        assertThat(selected().id()).isEqualTo("a");
        frame.textBox("changes.detail").requireText("\"Review\" moved 40 right");
        key("F4");
        frame.button("changes.takeBack").click();
        awaitLabel("changes.count", "1 change");
        assertThat(page().children()).containsExactly(A.withTransform(Transform.at(140, 100)), B);
    }

    @Test
    void theSliderShowsTheSavedVersion() throws IOException {
        open(A.withStyle(Style.DEFAULT.withFill(Rgba.opaque(0xff0000))));
        key("ctrl A", "DELETE");
        menu("File", "Compare", "compare.saved");
        awaitLabel("changes.count", "1 change");
        java.awt.Point inside = pixel(ask(() -> bench().viewport().toScreen(new Point(170, 133))));
        Callable<Boolean> red = () -> {
            BufferedImage image =
                    new BufferedImage(canvas().getWidth(), canvas().getHeight(), BufferedImage.TYPE_INT_RGB);
            canvas().paint(image.getGraphics());
            return image.getRGB(inside.x, inside.y) == 0xffff0000;
        };
        await(() -> !red.call());
        frame.slider("changes.fade").slideToMinimum();
        await(red);
    }

    @Test
    void editsAreMergedWithAFileThatChangesInOneUndoStep() throws IOException, FileProblem {
        Path file = open(A);
        key("ctrl A", "RIGHT");
        Node nudged = A.withTransform(Transform.at(101, 100));
        Files.write(file, bytesOf(document(labelled(A, "Check"), B)));
        awaitLabel("status", "There were no conflicts");
        key("ctrl Z");
        assertThat(page().children()).containsExactly(nudged);
        key("ctrl shift Z", "ctrl S");
        await(() -> !bench().editor().isModified());
        assertThat(read(Files.readAllBytes(file))).isEqualTo(document(labelled(nudged, "Check"), B));
    }

    @Test
    void aFileWithGitsMarkersIsMergedFromItsThreeVersions() throws IOException, FileProblem {
        Repository repository = Repository.in(folder);
        Node mine = labelled(rect("m", 0, 0, 80, 40), "Mine");
        Path file = repository.diverge("my plan.panto.json", document(A), document(A, mine), document(A, B));
        assertThat(repository.run("git merge side").output()).contains("CONFLICT");
        act(() -> window.open(file));
        dialog().buttonWithText("Merge").click();
        await(() -> bench().editor().isModified() && canvas().isFocusOwner());
        assertThat(file).content().contains("<<<<<<<");
        key("ctrl S");
        await(() -> !bench().editor().isModified());
        assertThat(read(Files.readAllBytes(file))).isEqualTo(document(A, B, mine));
    }
}
