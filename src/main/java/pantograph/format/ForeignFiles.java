package pantograph.format;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pantograph.format.dot.DotReader;
import pantograph.format.drawio.DrawioLibrary;
import pantograph.format.drawio.DrawioReader;
import pantograph.format.excalidraw.ExcalidrawPicture;
import pantograph.format.excalidraw.ExcalidrawReader;
import pantograph.format.excalidraw.ObsidianNote;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.Source;
import pantograph.format.json.Carried;
import pantograph.format.json.NativeReader;
import pantograph.format.markdown.CodeBlock;
import pantograph.format.markup.DataUrl;
import pantograph.format.markup.XmlElement;
import pantograph.format.markup.XmlInput;
import pantograph.format.mermaid.MermaidReader;
import pantograph.format.picture.PictureFile;
import pantograph.format.picture.PngText;
import pantograph.format.svg.SvgWriter;
import pantograph.format.svg.reader.Illustration;
import pantograph.format.svg.reader.SvgReader;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.label.RichText;

/** Reads any file but one in the editor's own format, telling its kind by its content. */
final class ForeignFiles {

    private static final Pattern EXCALIDRAW =
            Pattern.compile("\"type\"\\s*+:\\s*+\"excalidraw|\"(elements|appState|libraryItems)\"\\s*+:");

    private static final Pattern WEB_PAGE =
            Pattern.compile("(?is)(<!--.{0,2000}?-->\\s*+){0,9}<(!doctype html|html|div)\\b");
    private static final List<String> DRAWIO_KEYWORDS = List.of("mxfile", "mxGraphModel");

    private final Import job;
    private final Consumer<String> warnings;

    /** How the picture was made, once one has turned out to carry a drawing of the editor's own. */
    private @Nullable String settings;

    /** The extensions of files that hold a draw.io diagram the way that this one has turned out to. */
    private List<String> drawioHomes = List.of();

    private ForeignFiles(Source source, Consumer<String> warnings) {
        this.job = new Import(source.name(), source.progress());
        this.warnings = warnings;
    }

    /** {@code picture} makes the file again, if it is a picture that carries a drawing of the editor's own. */
    record Found(Document document, Optional<ExportOptions> picture, List<String> drawioHomes) {}

    static Found read(Source source, Consumer<String> warnings) throws FileProblem {
        ForeignFiles reader = new ForeignFiles(source, warnings);
        try {
            Document document = reader.document(
                    isGzip(source)
                            ? Source.of(source.name(), reader.job.unpack(source.bytes(), Import.Packing.GZIP))
                            : source);
            reader.job.tellLosses(warnings);
            return new Found(
                    document,
                    Optional.ofNullable(reader.settings).map(Carried::options),
                    isGzip(source) ? List.of() : reader.drawioHomes);
        } catch (IOException e) {
            throw new FileProblem(source.name(), "its compressed data is damaged or cut short");
        } catch (RefusedException e) {
            throw new FileProblem(
                    source.name(), String.valueOf(e.getMessage()).replaceFirst("^That (.*)\\.$", "it $1"));
        }
    }

    private static boolean isGzip(Source source) throws FileProblem {
        return HexFormat.of().formatHex(source.head(2)).equals("1f8b");
    }

    /** For the start of a JSON text. */
    static boolean isExcalidraw(String opening) {
        Matcher sign = EXCALIDRAW.matcher(opening);
        return sign.find() && !opening.substring(0, sign.start()).matches("(?s).*\"(format|pages)\".*");
    }

    /** Whether pasted text is a diagram, and not just words. */
    static boolean isDiagram(String text) {
        String start = text.substring(0, Math.min(text.length(), 2000)).stripLeading();
        return (start.startsWith("{") && start.matches("(?s).*\"type\"\\s*:\\s*\"excalidraw.*"))
                || (start.startsWith("<") && start.matches("(?s)(<\\?xml.*|<!.*)?<(svg|mxfile|mxGraphModel)\\b.*"))
                || start.startsWith("%3CmxGraphModel")
                || !graphsIn("", RichText.withLineFeeds(text)).isEmpty();
    }

    private Document document(Source source) throws FileProblem, IOException {
        if (PictureFile.isPngOrJpeg(source.head(4))) {
            return picture(source.bytes());
        }
        if (PictureFile.isWebpOrGif(source.head(12))) {
            return picture(
                    PictureFile.converted(job.name(), source.bytes()).picture().bytes());
        }
        String text = source.text(warnings);
        String start = text.substring(0, Math.min(text.length(), 100_000)).stripLeading();
        // Markdown may start with a tag or a comment.
        boolean isMarkdown = Formats.extensionOf(job.name()).matches("mdx?|markdown|[qr]md")
                && !CodeBlock.in(text).isEmpty();
        if (start.startsWith("<") && !isMarkdown) {
            Optional<Document> inPage =
                    WEB_PAGE.matcher(start).lookingAt() ? DrawioReader.readWebPage(text, job) : Optional.empty();
            return inPage.isPresent() ? inPage.get() : xml(XmlInput.parse(job.name(), text), text);
        }
        if (start.startsWith("{")) {
            return Formats.isOwn(source) ? new NativeReader().read(source, warnings) : ExcalidrawReader.read(text, job);
        }
        Optional<Document> wrapped =
                start.startsWith("%3C") ? DrawioReader.readCarried(text, job) : ObsidianNote.read(text, job);
        return wrapped.isPresent() ? wrapped.get() : graphs(text);
    }

    static boolean carriesDrawing(Source picture) throws FileProblem, IOException {
        byte[] bytes = picture.bytes();
        Import job = new Import(picture.name());
        boolean found = PngText.find(bytes, Carried.KEYWORD, job).isPresent()
                || PngText.find(bytes, ExcalidrawPicture.TYPE, job).isPresent();
        for (String keyword : DRAWIO_KEYWORDS) {
            found |= PngText.find(bytes, keyword, job).isPresent();
        }
        return found;
    }

    private Document picture(byte[] bytes) throws FileProblem, IOException {
        Optional<byte[]> own = PngText.find(bytes, Carried.KEYWORD, job);
        if (own.isPresent()) {
            settings = PngText.find(bytes, Carried.SETTINGS, job)
                    .map(text -> new String(text, StandardCharsets.UTF_8))
                    .orElse("");
            return Carried.read(own.get(), job.name(), warnings);
        }
        for (String keyword : DRAWIO_KEYWORDS) {
            Optional<byte[]> text = PngText.find(bytes, keyword, job);
            Optional<Document> diagram = text.isEmpty()
                    ? Optional.empty()
                    : DrawioReader.readCarried(new String(text.get(), StandardCharsets.UTF_8), job);
            if (diagram.isPresent()) {
                drawioHomes = List.of("png");
                return diagram.get();
            }
        }
        Optional<Document> scene = ExcalidrawPicture.readPng(bytes, job);
        if (scene.isPresent()) {
            return scene.get();
        }
        job.lose("this picture carries no drawing, so it is opened as one image");
        Illustration image = Illustration.of(PictureFile.of(job.name(), bytes));
        return Document.of(List.of(image.fitted(
                "picture", image.box().moved(Point.ORIGIN.minus(image.box().at(0, 0))), "")));
    }

    private Document xml(XmlElement root, String text) throws FileProblem, IOException {
        if (DrawioReader.isDiagram(root)) {
            drawioHomes = DrawioTarget.EXTENSIONS;
            return DrawioReader.read(root, text, job);
        }
        if (root.is("mxlibrary")) {
            return DrawioLibrary.read(root, job);
        }
        if (!root.is("svg")) {
            throw new FileProblem(
                    job.name(),
                    root.line(),
                    0,
                    "this XML is neither SVG nor a draw.io diagram: it starts with " + FileProblem.quoted(root.name()));
        }
        Optional<XmlElement> own = root.children("metadata").stream()
                .flatMap(metadata -> metadata.child(Carried.ELEMENT).stream())
                .findFirst();
        if (own.isPresent() && !SvgWriter.wasRewritten(root)) {
            settings = own.get().get(Carried.SETTINGS);
            return Carried.read(
                    job.unpack(DataUrl.base64(own.get().text()).orElseThrow(EOFException::new), Import.Packing.ZLIB),
                    job.name(),
                    warnings);
        }
        if (own.isPresent()) {
            job.lose(
                    "another program has changed this SVG, so its shapes are opened and not the older drawing that it carries");
        }
        Optional<Document> diagram =
                root.get("content").isBlank() ? Optional.empty() : DrawioReader.readCarried(root.get("content"), job);
        drawioHomes = diagram.isPresent() ? List.of("svg") : List.of();
        Optional<Document> carried = diagram.or(() -> ExcalidrawPicture.readSvg(text, job));
        return carried.isPresent() ? carried.get() : SvgReader.read(root, job);
    }

    /** The whole text if it is DOT or Mermaid; else those of its Markdown code blocks that are. */
    private static List<TextCursor> graphsIn(String name, String typed) {
        String text = TextCursor.withPlainSpaces(typed);
        Predicate<TextCursor> isGraph = part -> DotReader.recognises(part) || MermaidReader.recognises(part);
        TextCursor whole = new TextCursor(name, text, 0, text.length());
        if (isGraph.test(whole)) {
            return List.of(whole);
        }
        List<TextCursor> graphs = new ArrayList<>();
        for (CodeBlock block : CodeBlock.in(text)) {
            TextCursor code = TextCursor.ofExcerpt(name, block.text(), block.linesBefore(), block.margin());
            if (block.language().matches("mermaid|dot|graphviz") || isGraph.test(code)) {
                graphs.add(code);
            }
        }
        return graphs;
    }

    static String diagramText(String name, String text) {
        return graphsIn(name, text).stream()
                .findFirst()
                .map(TextCursor::restInPlace)
                .orElse(text);
    }

    private Document graphs(String text) throws FileProblem {
        String extension = Formats.extensionOf(job.name());
        boolean dotByName = extension.matches("dot|gv");
        List<TextCursor> graphs = graphsIn(job.name(), text);
        if (text.isBlank() || (graphs.isEmpty() && !dotByName && !extension.matches("mmd|mermaid"))) {
            throw new FileProblem(
                    job.name(),
                    text.isBlank()
                            ? "the file is empty"
                            : "this is not a drawing in a format that Pantograph reads: its own, draw.io, Excalidraw, SVG, DOT or Mermaid");
        }
        List<Page> pages = new ArrayList<>();
        FileProblem first = null;
        for (TextCursor graph :
                graphs.isEmpty() ? List.of(new TextCursor(job.name(), text, 0, text.length())) : graphs) {
            try {
                if (DotReader.recognises(graph) || (dotByName && !MermaidReader.recognises(graph))) {
                    DotReader.read(graph, job, pages);
                } else {
                    MermaidReader.read(graph, job, pages);
                }
            } catch (FileProblem problem) {
                first = first == null ? problem : first;
                job.lose("a diagram is left out: "
                        + String.valueOf(problem.getMessage())
                                .substring(job.name().length() + 2));
            }
        }
        if (pages.isEmpty()) {
            throw requireNonNull(first);
        }
        return new Document(pages, List.of());
    }
}
