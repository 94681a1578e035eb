package pantograph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.rect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pantograph.format.Formats;
import pantograph.format.git.GitFile;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Transform;
import pantograph.model.Node;
import pantograph.testing.Repository;

class GitTest {
    private static final Node A = labelled(rect("a", 0, 0, 80, 40), "Review");
    private static final Node B = labelled(rect("b", 200, 0, 80, 40), "Ship");

    @TempDir
    Path folder;

    private Repository repository;

    @BeforeEach
    void makeRepository() throws IOException {
        repository = Repository.in(folder);
    }

    private static List<String> labelsIn(Path file) throws FileProblem {
        return Formats.read(file, warning -> {}).pages().get(0).children().stream()
                .map(node -> node.label().text().plain())
                .toList();
    }

    @Test
    void setupSaysWhatItChangesAndCanBeRunTwice() throws IOException {
        Path attributes =
                Files.writeString(repository.folder().resolve(".gitattributes"), "*.txt text\r\n*.bin binary");
        assertThat(repository.must("mkdir sub && cd sub && pantograph git-setup"))
                .contains(
                        "Set merge.pantograph.driver to: pantograph merge",
                        "*.drawio diff=pantograph merge=pantograph");
        assertThat(repository.must("pantograph git-setup"))
                .isEqualTo("This repository was set up already. Nothing has changed.\n");
        assertThat(attributes)
                .content()
                .isEqualTo(
                        "*.txt text\r\n*.bin binary\r\n*.panto.json diff=pantograph merge=pantograph\r\n*.drawio diff=pantograph merge=pantograph\r\n");
    }

    @Test
    void branchesOfADrawioFileMergeAndTheirDiffSpeaksOfShapes() throws IOException, FileProblem {
        repository.must("pantograph git-setup");
        Path file = repository.diverge(
                "my plan.drawio",
                document(A, B),
                document(A.withTransform(Transform.at(40, 0)), B, labelled(rect("m", 0, 100, 80, 40), "Mine")),
                document(labelled(A, "Check"), B, labelled(rect("t", 0, 200, 80, 40), "Yours")));
        repository.must("git merge side -m Merge");
        assertThat(labelsIn(file)).containsExactly("Check", "Ship", "Mine", "Yours");
        assertThat(file).content().startsWith("<?xml").contains("x=\"40\"").doesNotContain("onflict");
        assertThat(repository.must("git diff main~1 main")).isEqualTo("""
                diff --pantograph a/my plan.drawio b/my plan.drawio
                ~ "Review": text "Review" → "Check"
                + "Yours" added
                """);
        assertThat(repository.must("git difftool -y -x 'echo tool' main~1 main"))
                .startsWith("tool ");
        assertThat(new GitFile(file).commits())
                .hasSize(4)
                .first()
                .extracting(GitFile.Commit::subject)
                .isEqualTo("Merge");
        assertThat(repository.must("git show side"))
                .contains("+  \"Check\": rectangle")
                .doesNotContain("mxCell");
    }

    @Test
    void aConflictLeavesADrawingThatOpensWithBothSides() throws IOException, FileProblem {
        repository.must("pantograph git-setup");
        Path file = repository.diverge(
                "my plan.panto.json", document(A), document(labelled(A, "Mine")), document(labelled(A, "Yours")));
        Repository.Result merge = repository.run("git merge side");
        assertThat(merge.status()).isOne();
        assertThat(merge.output()).contains("my plan.panto.json: conflict: \"Mine\": both changed the text");
        assertThat(labelsIn(file)).containsExactly("Mine");
        assertThat(repository.run("pantograph check --exit-code *.json").status())
                .isEqualTo(3);
        assertThat(file).content().contains("Yours", "\"version\": 1");
    }

    @Test
    void theHistoryOfAFileGoesThroughARename() throws IOException, FileProblem {
        repository.commit("first name.panto.json", document(A, B), "Draw it");
        repository.must(
                "mkdir docs && git mv 'first name.panto.json' 'docs/[new] size.panto.json' && git commit -qm 'Rename it'");
        GitFile file = new GitFile(repository.folder().resolve("docs/[new] size.panto.json"));
        assertThat(file.commits()).extracting(GitFile.Commit::subject).containsExactly("Rename it", "Draw it");
        assertThat(file.at(file.commits().get(1)).bytes()).isEqualTo(bytesOf(document(A, B)));
        assertThat(file.stages()).isEmpty();
    }

    @Test
    void theScriptInTheDocsDrawsWhatABranchChanges() throws IOException, FileProblem {
        repository.commit("my plan.panto.json", document(A, B), "Begin");
        repository.must("git checkout -q -b feature && mkdir docs");
        repository.commit("my plan.panto.json", document(A, B, link("c", "a", "b")), "Connect");
        repository.commit("docs/new.drawio", document(A), "Add");
        assertThat(repository.must("bash '" + Path.of("docs/draw-changes.sh").toAbsolutePath() + "' main ../pictures"))
                .isEqualTo("""
                ### docs/new.drawio

                    "Review" added

                ### my plan.panto.json

                    "Review" → "Ship": connector added

                """);
        assertThat(ImageIO.read(folder.resolve("pictures/my plan.panto.json.png")
                                .toFile())
                        .getWidth())
                .isGreaterThan(280);
        assertThat(folder.resolve("pictures/docs/new.drawio.png")).isNotEmptyFile();
    }
}
