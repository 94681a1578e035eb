package pantograph.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.format.drawio.DrawioLibrary;
import pantograph.format.drawio.ShapeCollector;
import pantograph.format.drawio.ShapeStore;
import pantograph.format.io.FileProblem;
import pantograph.format.io.SystemFolders;
import pantograph.geometry.Box;
import pantograph.model.IconShape;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;

/** The artwork that users add from their own copy of draw.io. */
class DrawioShapesTest {
    private static final String STENCILS = """
        <shapes name="mxGraph.acme"><shape name="Big Pump" w="10" h="10" strokewidth="inherit"><foreground>
          <rect x="0" y="0" w="10" h="10"/><fillstroke/><save/><fillcolor color="#00ff00"/><ellipse x="0" y="0" w="5" h="5"/><fill/><restore/>
        </foreground></shape></shapes>""";
    private static final String PICTURE =
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 1'><rect width='2' height='1' fill='#123456'/></svg>";
    private static final List<String> NAMES = List.of("img/lib/acme/Tank.svg", "mxgraph.acme.big_pump");

    @TempDir
    Path folder;

    private Optional<String> usualHome;
    private final List<String> warnings = new ArrayList<>();

    @BeforeEach
    void useAnEmptyLibrary() {
        usualHome = Optional.ofNullable(System.setProperty(
                SystemFolders.OVERRIDE, folder.resolve("home").toString()));
    }

    @AfterEach
    void restore() {
        usualHome.ifPresentOrElse(
                home -> System.setProperty(SystemFolders.OVERRIDE, home),
                () -> System.clearProperty(SystemFolders.OVERRIDE));
    }

    private int add(Path copy) throws FileProblem {
        return ShapeCollector.add(copy, ShapeStore.ofUser(), warnings::add);
    }

    private Path war(Map<String, String> files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("draw.war")))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return folder.resolve("draw.war");
    }

    private Path asar(long pictureSize) throws IOException {
        byte[] index =
                """
            {"files": {"webapp": {"files": {"stencils": {"files": {"acme.xml": {"offset": "0", "size": %d}}},
            "img": {"files": {"lib": {"files": {"acme": {"files": {"Tank.svg": {"offset": "%d", "size": %d}}}}}}}}}}}""".formatted(STENCILS.length(), STENCILS.length(), pictureSize).getBytes(UTF_8);
        byte[] files = (STENCILS + PICTURE).getBytes(UTF_8);
        return Files.write(
                Files.createDirectories(folder.resolve("program/resources")).resolve("app.asar"),
                ByteBuffer.allocate(16 + index.length + files.length)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(4)
                        .putInt(index.length + 8)
                        .putInt(index.length + 4)
                        .putInt(index.length)
                        .put(index)
                        .put(files)
                        .array());
    }

    private static Imported shape(String style) throws FileProblem {
        return Imported.of(
                "a.drawio",
                "<mxGraphModel><root><mxCell id='0'/><mxCell id='1' parent='0'/><mxCell id='a' vertex='1' parent='1' style='"
                        + style + "'><mxGeometry width='80' height='40'/></mxCell></root></mxGraphModel>");
    }

    @Test
    void aFolderAWarAndTheDesktopProgramGiveTheSameShapes() throws IOException, FileProblem {
        Files.writeString(
                Files.createDirectories(folder.resolve("webapp/stencils/deep")).resolve("acme.XML"),
                STENCILS,
                StandardCharsets.UTF_16);
        Files.writeString(
                Files.createDirectories(folder.resolve("webapp/img/lib/acme")).resolve("Tank.svg"), PICTURE);
        for (Path copy : List.of(
                folder.resolve("webapp"),
                war(Map.of("stencils/acme.xml", STENCILS, NAMES.get(0), PICTURE)),
                asar(PICTURE.length()),
                folder.resolve("program"))) {
            Files.deleteIfExists(ShapeStore.ofUser().file());
            assertThat(add(copy)).isEqualTo(2);
            assertThat(ShapeStore.ofUser().names()).isEqualTo(NAMES);
        }
    }

    @Test
    void addedArtworkShowsInTheColoursOfItsCell() throws IOException, FileProblem {
        add(asar(PICTURE.length()));
        Imported pump = shape("shape=mxgraph.acme.big_pump;fillColor=#ff0000");
        assertThat(pump.warnings()).isEmpty();
        assertThat(Drawings.nodesOf(pump.page()))
                .extracting(node -> node.style().fill())
                .containsExactly(Rgba.opaque(0xff0000), Rgba.opaque(0x00ff00));
        assertThat(pump.node("a-part").content().box()).isEqualTo(Box.sized(0, 0, 40, 20));
        assertThat(Drawings.nodesOf(shape("image;image=" + NAMES.get(0)).page()))
                .anyMatch(node -> node.style().fill().equals(Rgba.opaque(0x123456)));
        assertThat(DrawioLibrary.shape(NAMES.get(1))
                        .orElseThrow()
                        .marks()
                        .unknown()
                        .toString())
                .contains("shape=mxgraph.acme.big_pump;");
    }

    @Test
    void namesInAnArchiveLeadNowhereAndDamageIsNamed() throws IOException, FileProblem {
        add(war(Map.of(
                "img/lib/../../../out.svg", PICTURE, "stencils/acme.xml", STENCILS, "stencils/bad.xml", "<shapes>")));
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile))
                    .containsExactlyInAnyOrder(
                            folder.resolve("draw.war"), ShapeStore.ofUser().file());
        }
        assertThat(warnings).singleElement().asString().contains("stencils/bad.xml");

        byte[] before = Files.readAllBytes(ShapeStore.ofUser().file());
        assertThatThrownBy(() -> add(asar(1L << 40)))
                .hasMessageEndingWith("app.asar: this archive is damaged or cut short");
        assertThatThrownBy(() -> add(war(Map.of("stencils/huge.xml", " ".repeat(30_000_001)))))
                .hasMessageContaining("30 MB for a file");
        assertThatThrownBy(() -> add(war(Map.of("readme.txt", ""))))
                .hasMessageContaining("it has no shapes of draw.io");
        assertThat(ShapeStore.ofUser().file()).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource({
        "shape=mxgraph.aws4.resourceIcon;resIcon=mxgraph.aws4.s3, bucket",
        "shape=mxgraph.kubernetes.icon;prIcon=secret, key",
        "shape=mxgraph.gcp2.hexIcon;prIcon=cloud_pubsub, broadcast",
        "image;image=img/lib/azure2/databases/Anything_New.svg, database",
        "shape=mxgraph.aws4.group;grIcon=mxgraph.aws4.group_region, flag",
        "shape=mxgraph.cisco.misc.qqq, box"
    })
    void withoutArtworkTheNearestIconStandsIn(String style, String icon) throws FileProblem {
        assertThat(Drawings.nodesOf(shape(style).page()))
                .anyMatch(node -> node.content() instanceof IconShape shape
                        && shape.art().id().equals("tabler/" + icon));
    }

    @Test
    void aLibraryOpensWithAGroupForEachItem() throws IOException, FileProblem {
        assertThat(Formats.isLibrary(Imported.file("shapes.xml"))).isTrue();
        assertThat(Formats.isLibrary(Imported.file("team.drawio"))).isFalse();
        assertThat(Imported.example("shapes.xml").page().children())
                .extracting(Node::title)
                .containsExactly("Valve", "Dot");
    }
}
