package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.model.Document;
import pantograph.testing.Imported;

/** An Excalidraw drawing is the same inside a picture or a note as in a file of its own. */
class ExcalidrawWrappersTest {
    private static final String SCENE = """
            {"type":"excalidraw","elements":[{"id":"note","type":"text","text":"Größe 図 aaaaaaaa","width":200,"height":25}]}""";

    /** The scene as lz-string packs it, in lines as the plug-in breaks them. */
    private static final String PACKED = """
            N4IgLgngDgpiBcIYA8DGBDANgSwCYCd0B3EAGiUxgFsYA7MAZwQG1Q8ERaB7MOcyWB17IwZcClGIA4vg

            BvAfZgACQM9qS9Bs0axRPGAAWCAEwAGE+X0xsAc32SjAVgC+AXSdA===""";

    private static Document plain() throws FileProblem {
        return Imported.of("a.excalidraw", SCENE).document();
    }

    private static byte[] envelope(boolean compressed) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream output = compressed ? new DeflaterOutputStream(bytes) : bytes) {
            output.write(SCENE.getBytes(StandardCharsets.UTF_8));
        }
        return new ObjectMapper()
                .writeValueAsString(Map.of(
                        "encoding",
                        "bstring",
                        "compressed",
                        compressed,
                        "encoded",
                        bytes.toString(StandardCharsets.ISO_8859_1)))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static Imported svg(String version, byte[] payload) throws FileProblem {
        return Imported.svg("<!-- payload-type:application/vnd.excalidraw+json -->" + version
                + "<!-- payload-start -->\n" + Base64.getEncoder().encodeToString(payload)
                + "\n<!-- payload-end --><rect id='shown' width='9' height='9'/>");
    }

    private static Imported note(String words, String language, String drawing) throws FileProblem {
        return Imported.of(
                "a.md",
                "---\nexcalidraw-plugin: parsed\n---\n## Text Elements\n```\nopen ^other\n\n%s ^note\n\n%%%%\n## Drawing\n```%s\n%s\n```\n%%%%"
                        .formatted(words, language, drawing));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPngOpensAsItsDrawingAndIsNotSavedOver(boolean compressed, @TempDir Path folder)
            throws IOException, FileProblem {
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", pixels);
        byte[] key = "tEXtapplication/vnd.excalidraw+json\0".getBytes(StandardCharsets.US_ASCII);
        byte[] text = envelope(compressed);
        int end = pixels.size() - 12;
        Path file = Files.write(
                folder.resolve("a.png"),
                ByteBuffer.allocate(pixels.size() + key.length + text.length + 8)
                        .put(pixels.toByteArray(), 0, end)
                        .putInt(key.length - 4 + text.length)
                        .put(key)
                        .put(text)
                        .putInt(0)
                        .put(pixels.toByteArray(), end, 12)
                        .array());
        assertThat(Formats.read(Source.of(file), warning -> {})).isEqualTo(new Formats.Reading(plain(), true));
        assertThat(Formats.isPlainPicture(file)).isFalse();
    }

    @Test
    void anSvgOfEitherVersionOpensAsItsDrawing() throws IOException, FileProblem {
        assertThat(List.of(
                        svg("<!-- payload-version:2 -->", envelope(true)),
                        svg("", SCENE.getBytes(StandardCharsets.UTF_8))))
                .containsOnly(new Imported(plain(), List.of()));
    }

    @Test
    void aPictureWithADamagedDrawingOpensAsItself() throws IOException, FileProblem {
        Imported picture = svg("<!-- payload-version:2 -->", Arrays.copyOf(envelope(true), 40));
        assertThat(picture.page().contains("shown")).isTrue();
        assertThat(picture.warnings())
                .containsExactly("the Excalidraw drawing inside is damaged, so the picture itself is opened");
    }

    @Test
    void aNoteOpensAsItsDrawingPackedOrNot() throws FileProblem {
        assertThat(List.of(
                        note("Größe 図 aaaaaaaa", "json", SCENE), note("Größe 図 aaaaaaaa", "compressed-json", PACKED)))
                .containsOnly(new Imported(plain(), List.of()));
    }

    @Test
    void wordsThatWereEditedInTheNoteCount() throws FileProblem {
        assertThat(note("New\nwords", "json", SCENE).words("note")).isEqualTo("New\nwords");
    }

    @Test
    void aDamagedNoteSaysWhatIsWrong() {
        assertThatThrownBy(() -> note("x", "compressed-json", PACKED.substring(0, 30)))
                .hasMessage("a.md: its compressed data is damaged or cut short");
        assertThatThrownBy(() -> note("x", "json", "{\n\"elements\": ]}"))
                .hasMessageStartingWith("a.md: line 14, column");
    }
}
