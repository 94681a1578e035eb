package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Limits;
import pantograph.model.Document;
import pantograph.testing.Imported;
import pantograph.testing.ReaderFuzzing;

/** What all readers owe to files as people have them, and to bad ones. */
class EveryReaderTest {
    static List<String> examples() {
        return Imported.EXAMPLES;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void encodingsLineEndsAndNamesMakeNoDifference(String name) throws IOException, FileProblem {
        String text = Imported.text(name);
        Document expected = Imported.example(name).document();
        for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
            assertThat(Imported.of(name, text.getBytes(Charset.forName(charset)))
                            .document())
                    .as(charset)
                    .isEqualTo(expected);
        }
        assertThat(Imported.of("Mein Café " + name.toUpperCase(Locale.ROOT), "\uFEFF" + text.replace("\n", "\r\n"))
                        .document())
                .isEqualTo(expected);
        assertThat(Imported.of("download", "\n" + text).document()).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theDefaultLocaleMakesNoDifferenceToReadingOrWriting(String name, @TempDir Path folder)
            throws IOException, FileProblem {
        Locale usual = Locale.getDefault();
        Set<List<ByteBuffer>> results = new HashSet<>();
        try {
            for (String tag : List.of("en-US", "de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                Document document = Imported.example(name).document();
                List<ByteBuffer> files = new ArrayList<>();
                for (String extension : Formats.writableExtensions()) {
                    Path file = folder.resolve("OUT." + extension.toUpperCase(Locale.ROOT));
                    Formats.export(document, ExportOptions.DEFAULT, file);
                    files.add(ByteBuffer.wrap(Files.readAllBytes(file)));
                }
                results.add(files);
            }
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(results).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void conflictMarkersAreNamedAndAnEmptyFileIsToo(String name) throws IOException {
        String conflicted = Imported.text(name).replaceFirst("\n", "\n<<<<<<< HEAD\n=======\n>>>>>>> other\n");
        assertThatThrownBy(() -> Imported.of(name, conflicted))
                .hasMessageStartingWith(name + ": line 2")
                .hasMessageEndingWith(FileProblem.CONFLICT);
        assertThatThrownBy(() -> Imported.of(name, "")).hasMessage(name + ": the file is empty");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleCutShortAnywhereIsRefusedOrOpens(String name) throws IOException, FileProblem {
        byte[] whole = Files.readAllBytes(Imported.file(name));
        for (int length = whole.length; length > 0; length -= whole.length / 40) {
            ReaderFuzzing.fuzzerTestOneInput(Arrays.copyOf(whole, length));
        }
    }

    @Test
    void aDeclaredEncodingIsHonoured() throws FileProblem {
        Imported read = Imported.of(
                "a.svg",
                "<?xml version='1.0' encoding='Shift_JIS'?><svg><text id='t'>図形</text></svg>"
                        .getBytes(Charset.forName("Shift_JIS")));
        assertThat(read.words("t")).isEqualTo("図形");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("a.svg", "<svg>\n<g></svg>", "line 2, column 6: this is not valid XML"),
                Arguments.of("a.svg", "<!DOCTYPE svg [<!ENTITY ", FileProblem.CUT_SHORT),
                Arguments.of("a.xml", "<project/>", "line 1: this XML is neither SVG nor a draw.io diagram"),
                Arguments.of("a.drawio", "<mxfile><diagram>", "line 1, column 18: " + FileProblem.CUT_SHORT),
                Arguments.of("a.excalidraw", "{\"elements\": [\n{]}", "line 2, column 2: this is not valid JSON"),
                Arguments.of(
                        "a.dot",
                        "digraph {\n  a -> ;\n}",
                        "line 2, column 8: expected a node or a subgraph, but found \";\""),
                Arguments.of(
                        "a.dot",
                        "digraph { a [label=\"x] }",
                        "line 1, column 21: the text that starts here has no closing quote"),
                Arguments.of(
                        "a.mmd",
                        "graph TD\n a[x --> b",
                        "line 2, column 3: the text of the node \"a\" has no matching closing bracket"),
                Arguments.of("a.mmd", "graph TD\nsubgraph s\na", "line 3, column 2: the subgraph \"s\" has no \"end\""),
                Arguments.of("a.mmd", "gantt\n  title Plan", "line 1, column 1: this is a Mermaid \"gantt\""),
                Arguments.of("a.txt", "Dear all", "this is not a drawing in a format that Pantograph reads"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsPlace(String name, String text, String message) {
        assertThatThrownBy(() -> Imported.of(name, text))
                .isInstanceOf(FileProblem.class)
                .hasMessageStartingWith(name + ": " + message);
    }

    private static String repeated(int count, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining());
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                Arguments.of("nested more than 400", "<svg>" + "<g>".repeat(50_000)),
                Arguments.of("nested more than 200", "<svg>" + "<g>".repeat(300) + "</g>".repeat(300) + "</svg>"),
                Arguments.of("more than 400,000 elements", "<svg>" + "<g/>".repeat(400_000) + "</svg>"),
                Arguments.of(
                        "too complex",
                        "<svg><style>" + "g rect{fill:red}".repeat(20_000) + "</style>" + "<rect/>".repeat(20_000)
                                + "</svg>"),
                Arguments.of(
                        "too complex",
                        "<svg><path id='p' d='M0 0" + "l1.00000000001 1.00000000001".repeat(10_000) + "'/>"
                                + "<use href='#p'/>".repeat(20_000) + "</svg>"),
                Arguments.of(
                        "entities expand",
                        "<!DOCTYPE svg [<!ENTITY e0 'ha'>"
                                + repeated(30, i -> "<!ENTITY e" + i + " '&e" + (i - 1) + ";&e" + (i - 1) + ";'>")
                                + "]><svg>&e30;</svg>"),
                Arguments.of(
                        "more than 300,000 shapes",
                        "<svg><defs><rect id='u0' width='1' height='1'/>"
                                + repeated(
                                        40,
                                        i -> "<g id='u" + i + "'>" + ("<use href='#u" + (i - 1) + "'/>").repeat(2)
                                                + "</g>")
                                + "</defs><use href='#u40'/></svg>"),
                Arguments.of(
                        "nested more than 200",
                        "<mxGraphModel><root><mxCell id='0'/>"
                                + repeated(5000, i -> "<mxCell vertex='1' id='" + i + "' parent='" + (i - 1) + "'/>")
                                + "</root></mxGraphModel>"),
                Arguments.of("nested too deeply", "{\"elements\": " + "[".repeat(50_000)),
                Arguments.of("nested more than 200", "digraph " + "{".repeat(50_000)),
                Arguments.of(
                        "nested more than 200", "digraph { a [shape=record, label=\"" + "{".repeat(50_000) + "\"] }"),
                Arguments.of(
                        "too many to lay out",
                        "digraph { {" + repeated(900, i -> " a" + i) + "} -> {" + repeated(900, i -> " b" + i) + "} }"),
                Arguments.of("nested more than 200", "graph TD\n" + repeated(1000, i -> "subgraph s" + i + "\n")));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("excesses")
    void whatIsPastALimitIsRefused(String cause, String text) {
        assertThatThrownBy(() -> Imported.of("big", text))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFileThatIsOrUnpacksTooLargeIsRefused(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream output = new GZIPOutputStream(bomb)) {
            for (int i = 0; i <= 100; i++) {
                output.write(new byte[1_000_000]);
            }
        }
        assertThatThrownBy(() -> Imported.of("a.svgz", bomb.toByteArray()))
                .hasMessage("a.svgz: it would unpack to more than 100 MB");
        Path large = Files.writeString(folder.resolve("a.svg"), "<svg>");
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(Limits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> Formats.read(large, warning -> {})).hasMessage(large + ": it is larger than 100 MB");
    }
}
