package pantograph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.SOLID;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Transform;
import pantograph.model.Node;

class CommandLineTest {
    private record Result(int status, String out, String err) {}

    @TempDir
    Path folder;

    private Path drawing;

    @BeforeEach
    void writeDrawing() throws IOException {
        Node arm = group(
                "arm",
                Transform.at(100, 80).withRotation(90),
                labelled(rect("a", 0, 0, 120, 60), "Größe").withStyle(SOLID));
        drawing = Files.write(folder.resolve("my drawing.panto.json"), bytesOf(document(arm)));
    }

    private static Result run(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8));
        int status =
                Main.run(terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void diffNamesNodesAndFieldsAndCanExitWithThree() throws IOException {
        Path moved = Files.write(
                folder.resolve("moved"),
                bytesOf(document(group("arm", Transform.at(140, 80).withRotation(90)))));
        assertThat(run("", "diff", "--json", "--exit-code", drawing, moved)).isEqualTo(new Result(3, """
                {"page": 1, "id": "arm", "change": "changed", "fields": ["transform.x"], "text": "Group arm moved 40 right"}
                {"page": 1, "id": "a", "change": "removed", "fields": [], "text": "\\"Größe\\" removed"}
                """, ""));
        assertThat(run("", "diff", "--exit-code", drawing, drawing)).isEqualTo(new Result(0, "", ""));
        assertThat(run("", "diff", drawing, moved, "--picture", "x.json").status)
                .isEqualTo(2);
    }

    @Test
    void aMergeWithAnUnreadableInputLeavesOursUntouched() throws IOException {
        byte[] ours = Files.readAllBytes(drawing);
        Path broken = Files.writeString(folder.resolve("tmp1"), "{\"format\": ");
        Result result = run("", "merge", "--name=plan", drawing, drawing, broken);
        assertThat(result.status).isOne();
        assertThat(result.err).startsWith("pantograph: plan, their version: line 1");
        assertThat(drawing).hasBinaryContent(ours);
    }

    @Test
    void aMergeKeepsTheFormatOfOursWhateverItIsCalled() throws IOException, FileProblem {
        Formats.save(document(rect("mine", 0, 0, 10, 10)), folder.resolve("ours.png"));
        Path ours = Files.move(folder.resolve("ours.png"), folder.resolve("tmp2"));
        assertThat(run("", "merge", Files.createFile(folder.resolve("empty")), ours, drawing))
                .isEqualTo(new Result(0, "", ""));
        assertThat(ImageIO.read(ours.toFile()).getWidth()).isGreaterThan(100);
        assertThat(Formats.read(ours, warning -> {}).pages().get(0).idsWhere(node -> true))
                .containsExactlyInAnyOrder("mine", "arm", "a");
    }

    @Test
    void inspectPrintsALineForEachNode() {
        assertThat(run("", "inspect", drawing).out).isEqualTo("""
                {"page": 1, "id": "arm", "parent": null, "type": "group", "world": [0, 1, -1, 0, 100, 80], "bounds": [40, 80, 60, 120]}
                {"page": 1, "id": "a", "parent": "arm", "type": "rect", "world": [0, 1, -1, 0, 100, 80], "bounds": [40, 80, 60, 120], "text": "Größe"}
                """);
    }

    @Test
    void layoutWritesADrawingWhoseRoutesInspectPrints() throws IOException {
        Files.write(drawing, bytesOf(document(rect("a", 0, 0, 80, 40), rect("b", 0, 0, 80, 40), link("c", "a", "b"))));
        assertThat(run("", "layout", "--style", "right", drawing, folder.resolve("out.json")).status)
                .isZero();
        assertThat(run("", "inspect", folder.resolve("out.json")).out)
                .contains("\"from\": \"a\", \"to\": \"b\", \"route\": [[80, 20], [136, 20]], \"labelBoxes\": []}");
    }

    @Test
    void pickAnswersEachPointAndNamesABadLine() {
        assertThat(run("\uFEFF50 90\r\n\n101, 90\n", "pick", drawing)).isEqualTo(new Result(0, "a\n-\n", ""));
        Result bad = run("50 90\nfifty 90\n", "pick", drawing);
        assertThat(bad.status).isEqualTo(1);
        assertThat(bad.err).contains("standard input: line 2: expected two numbers");
    }

    @Test
    void convertPaintsTheAreaAtTheWidthOnTheBackground() throws IOException {
        Path png = folder.resolve("OUT.PNG");
        assertThat(run("", "convert", drawing, png, "--area=-60,80,200,100", "--width", 400, "--background", "#ff0000")
                        .status)
                .isZero();
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(199, 10), image.getRGB(200, 10)))
                .containsExactly(400, 200, 0xffff0000, 0xff4363d8);

        run("", "convert", drawing, png, "--scale", 2);
        image = ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(0, 0)))
                .containsExactly(2 * 92, 2 * 152, 0);
    }

    @Test
    void aBadFileIsReportedAndTheRestGoOn() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.json"), "{\n \"format\": 3");
        Result result = run(
                "",
                "convert",
                "--to",
                "png",
                "--out-dir",
                folder.resolve("out"),
                bad,
                folder.resolve("missing.json"),
                drawing);
        assertThat(result.status).isEqualTo(1);
        assertThat(result.err)
                .contains(
                        bad + ": line 2, column 12: \"format\" must be text",
                        "missing.json: cannot be read: there is no such file");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("my drawing.panto.png");
    }

    @Test
    void anImpossibleExportLeavesNoFile() {
        assertThat(run("", "convert", drawing, folder.resolve("a.png"), "--scale", 1e6).err)
                .contains("limit is 64 million");
        assertThat(run("", "convert", drawing, folder.resolve("a.png"), "--page", 2).err)
                .contains("there is no page 2");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "convert a.json",
                "convert a.json b.bmp",
                "convert a.json b.png --area=1,2,3",
                "convert --to png a.json",
                "inspect",
                "--nonsense"
            })
    void wrongUsageGivesStatusTwo(String line) {
        Result result = run("", (Object[]) line.split(" ", -1));
        assertThat(result.status).isEqualTo(2);
        assertThat(result.err).contains("--help");
    }

    @Test
    void helpAndVersionNeedNoDisplayButTheEditorSaysThatItDoes() {
        assertThat(run("", "--help").out).contains("convert", "inspect", "pick", "check");
        assertThat(run("", "--version").out).startsWith("Pantograph ");
        assertThat(run("", drawing).err).contains("needs a display");
    }

    @Test
    void everySampleIsValidAndWrittenAsTheEditorWritesIt() throws IOException, FileProblem {
        try (Stream<Path> files = Files.list(Path.of("samples"))) {
            List<Path> samples = files.toList();
            assertThat(samples).isNotEmpty();
            for (Path sample : samples) {
                assertThat(run("", "check", sample)).isEqualTo(new Result(0, sample + ": ok\n", ""));
                assertThat(sample).hasBinaryContent(bytesOf(read(Files.readAllBytes(sample))));
            }
        }
    }

    @Test
    void convertingManyReplacesNoInput() throws IOException {
        byte[] before = Files.readAllBytes(drawing);
        Path graph = Files.writeString(folder.resolve("a.dot"), "graph { a }");
        Path picture = Files.writeString(folder.resolve("a.svg"), "<svg/>");
        assertThat(run("", "convert", "--to", "svg", "--out-dir", folder, graph, picture).err)
                .contains("would replace the input " + picture);
        assertThat(run("", "convert", "--to", "json", "--page", 1, "--out-dir", folder, drawing).status)
                .isEqualTo(1);
        assertThat(picture).hasContent("<svg/>");
        assertThat(drawing).hasBinaryContent(before);
    }

    @Test
    void completionKnowsTheCommandsAndTheirOptions() {
        assertThat(run("", "generate-completion").out).contains("convert", "--all-pages", "--style");
    }

    @Test
    void aHyphenIsStandardInputOrOutput() throws IOException {
        Result piped = run("graph LR; a --> b", "convert", "--to", "svg", "-", "-");
        assertThat(piped.out).contains(">b</text>").endsWith("</svg>\n");
        assertThat(run("graph LR; a --> b", "convert", "-", folder.resolve("ab.svg")))
                .isEqualTo(new Result(0, "", ""));
        assertThat(folder.resolve("ab.svg")).hasContent(piped.out);
        assertThat(run("", "convert", "--to=json", drawing, "-").out).isEqualTo(Files.readString(drawing));
        assertThat(run("", "convert", "--to=svg", "-"))
                .isEqualTo(new Result(1, "", "pantograph: standard input: the file is empty" + System.lineSeparator()));
        assertThat(run("", "convert", drawing, "-").status).isEqualTo(2);
        assertThat(run("", "convert", "--to=png", "-", folder.resolve("ab.svg")).status)
                .isEqualTo(2);
    }

    @Test
    void dpiSetsTheScaleUnlessThatIsGiven() throws IOException {
        Path picture = folder.resolve("a.png");
        run("", "convert", drawing, picture, "--area=0,0,96,96", "--dpi=300");
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(300);
        run("", "convert", drawing, picture, "--area=0,0,96,96", "--dpi=300", "--scale=2");
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(192);
        assertThat(run("", "convert", drawing, picture, "--dpi=0").status).isEqualTo(2);
    }

    @Test
    @Timeout(60)
    void watchingOutlastsABrokenSourceAndConvertsTheNextGoodOne() throws Exception {
        Path source = Files.writeString(folder.resolve("a.mmd"), "graph LR; a[");
        Path picture = folder.resolve("a.svg");
        Thread watch = new Thread(() -> run("", "convert", "--watch", source, picture));
        watch.start();
        try {
            for (String word : List.of("first", "another")) {
                Files.move(
                        Files.writeString(folder.resolve("draft"), "graph LR; " + word),
                        source,
                        StandardCopyOption.REPLACE_EXISTING);
                while (!Files.exists(picture) || !Files.readString(picture).contains(word)) {
                    Thread.sleep(20);
                }
            }
            assertThat(picture).content().doesNotContain("first");
        } finally {
            watch.interrupt();
            watch.join();
        }
        assertThat(run("", "convert", "--watch", drawing, drawing).status).isEqualTo(2);
    }
}
