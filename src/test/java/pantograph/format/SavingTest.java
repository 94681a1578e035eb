package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.datatransfer.Clipboard;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.geometry.Vec;
import pantograph.model.Document;
import pantograph.model.style.Rgba;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;
import pantograph.testing.Imported;

class SavingTest {
    /** {@code -Dkills=100} makes the long run. */
    private static final int KILLS = Integer.getInteger("kills", 5);

    @TempDir
    Path folder;

    private static Document version(int number) {
        return Document.of(IntStream.range(0, 3000)
                .mapToObj(i -> Drawings.rect("r" + i, number, i, 10, 10))
                .toList());
    }

    /** Saves two versions in turn until it is killed. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] args) throws FileProblem {
            List<Document> versions = List.of(version(1), version(2));
            for (int i = 0; ; i++) {
                Formats.save(versions.get(i % 2), Path.of(args[0]));
                System.out.println();
            }
        }
    }

    @Test
    void aProcessThatIsKilledWhileSavingLeavesAWholeFile() throws IOException, InterruptedException {
        Path file = folder.resolve("drawing.panto.json");
        Random random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            Process saver = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            Saver.class.getName(),
                            file.toString())
                    .start();
            assertThat(saver.getInputStream().read()).isNotNegative();
            Thread.sleep(random.nextInt(150));
            saver.destroyForcibly().waitFor();
            assertThat(ByteBuffer.wrap(Files.readAllBytes(file)))
                    .isIn(ByteBuffer.wrap(Drawings.bytesOf(version(1))), ByteBuffer.wrap(Drawings.bytesOf(version(2))));
        }
        System.out.println(
                (folder.toFile().list().length - 1) + " of " + KILLS + " kills came in the middle of a write");
    }

    @Test
    void aLaterSaveRemovesOnlyOldDrafts() throws IOException, FileProblem {
        Files.setLastModifiedTime(
                Files.createFile(folder.resolve(".pantograph-1.tmp")),
                FileTime.from(Instant.now().minus(Duration.ofHours(2))));
        Files.createFile(folder.resolve(".pantograph-2.tmp"));
        Formats.save(Document.blank(), folder.resolve("a.json"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.json", ".pantograph-2.tmp");
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void aLinkIsFollowedAndPermissionsStay() throws IOException, FileProblem {
        Path real = Files.setPosixFilePermissions(
                Files.createFile(folder.resolve("real.json")), PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), real.getFileName());
        Formats.save(Document.blank(), link);
        assertThat(link).isSymbolicLink();
        assertThat(real).hasBinaryContent(Drawings.bytesOf(Document.blank()));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void aVanishedFolderIsNamed() {
        Path file = folder.resolve("gone/a.json");
        assertThatThrownBy(() -> Formats.save(Document.blank(), file))
                .hasMessage(file + ": cannot be written: the folder does not exist");
    }

    @Test
    void lookingAroundChangesNoByteAndMovingAShapeOneLine() throws IOException, FileProblem {
        String text = Files.readString(Path.of("samples/flowchart.panto.json"));
        Driver driver = new Driver(Imported.of("a.json", text).document(), new Clipboard("test"));
        String shape = Drawings.shapesOf(driver.page()).get(3).id();
        driver.view(camera -> camera.panned(new Vec(40, 0))).run("select.all").select(shape);
        assertThat(Drawings.bytesOf(driver.editor.document()))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(text);

        List<String> before = text.lines().toList();
        List<String> after = new String(
                        Drawings.bytesOf(driver.key("RIGHT").editor.document()), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(after).hasSameSizeAs(before);
        assertThat(IntStream.range(0, before.size())
                        .filter(i -> !before.get(i).equals(after.get(i)))
                        .mapToObj(after::get))
                .singleElement()
                .asString()
                .contains("\"transform\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.SVG"})
    void anEditablePictureIsSavedInPlaceAsItWasMade(String name) throws IOException, FileProblem {
        Path picture = folder.resolve(name);
        Path expected = folder.resolve("expected-" + name);
        ExportOptions options = new ExportOptions(null, null, null, 2.5, Rgba.opaque(0xffeedd), true, true);
        Document edited = Drawings.document(Drawings.rect("a", 0, 0, 50, 50), Drawings.rect("b", 90, 0, 50, 50));
        Formats.export(Drawings.document(Drawings.rect("a", 0, 0, 50, 50)), options, picture);
        Formats.export(edited, options, expected);

        Formats.save(edited, picture);

        assertThat(Files.readAllBytes(picture)).isEqualTo(Files.readAllBytes(expected));
        assertThat(Formats.read(Source.of(picture), warning -> {})).isEqualTo(new Formats.Reading(edited, false));
    }
}
