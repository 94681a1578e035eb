package pantograph.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pantograph.format.drawio.DrawioLosses;
import pantograph.format.drawio.DrawioPicture;
import pantograph.format.drawio.DrawioWriter;
import pantograph.format.io.AtomicFile;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.format.json.Carried;
import pantograph.format.json.NativeReader;
import pantograph.format.json.NativeWriter;
import pantograph.format.pdf.PdfWriter;
import pantograph.format.picture.PictureFile;
import pantograph.format.picture.PngWriter;
import pantograph.format.source.MermaidExport;
import pantograph.format.svg.SvgWriter;
import pantograph.geometry.RefusedException;
import pantograph.model.Document;
import pantograph.text.MissingCharacters;

/** Reads and writes files, choosing the format. */
public final class Formats {
    public static final String NATIVE_SUFFIX = ".panto.json";

    /** What the names of files that can be opened usually end with. The content decides how one is read. */
    public static final List<String> READABLE_EXTENSIONS = List.of(
            "json",
            "panto",
            "drawio",
            "dio",
            "xml",
            "excalidraw",
            "excalidrawlib",
            "svg",
            "svgz",
            "png",
            "dot",
            "gv",
            "mmd",
            "mermaid",
            "md",
            "html");

    private static final List<String> WRITABLE_EXTENSIONS =
            List.of("drawio", "json", "mmd", "panto", "pdf", "png", "svg");
    private static final int OPENING_BYTES = 4096;
    private static final String NO_MEMORY_TO_WRITE = "there is not enough memory to write it";

    /** What a file held. An {@code imported} one cannot be saved in place, as it is in another format. */
    public record Reading(Document document, boolean imported) {}

    private Formats() {}

    public static Document read(Path file, Consumer<String> warnings) throws FileProblem {
        return read(Source.of(file), warnings).document();
    }

    public static Reading read(Source source, Consumer<String> warnings) throws FileProblem {
        try {
            Reading reading = isOwn(source)
                    ? new Reading(new NativeReader().read(source, warnings), false)
                    : readForeign(source, warnings);
            MissingCharacters.warning(reading.document())
                    .ifPresent(warning -> warnings.accept(source.name() + ": " + warning));
            return reading;
        } catch (OutOfMemoryError e) {
            throw new FileProblem(source.name(), "there is not enough memory to open it");
        }
    }

    private static Reading readForeign(Source source, Consumer<String> warnings) throws FileProblem {
        ForeignFiles.Found found = ForeignFiles.read(source, warnings);
        boolean editable = found.picture().isPresent()
                ? isPictureName(source.name())
                : found.drawioHomes().contains(extensionOf(source.name()));
        return new Reading(found.document(), !editable);
    }

    /** A damaged file that is named as one of the editor's own counts too, so that the message says what is wrong. */
    static boolean isOwn(Source source) throws FileProblem {
        String opening = source.opening(OPENING_BYTES).stripLeading();
        return opening.startsWith("{")
                ? !ForeignFiles.isExcalidraw(opening)
                        && !extensionOf(source.name()).startsWith("excalidraw")
                : source.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.panto(\\.json)?")
                        && !ForeignFiles.isDiagram(opening);
    }

    /** The text of the first DOT or Mermaid diagram in a file, which may be Markdown. Blank lines keep its lines' numbers. */
    public static String diagramText(Path file, Consumer<String> warnings) throws FileProblem {
        return ForeignFiles.diagramText(file.toString(), Source.of(file).text(warnings));
    }

    /** Whether text is DOT, Mermaid, SVG, or what draw.io or Excalidraw put on the clipboard. */
    public static boolean isDiagram(String text) {
        return ForeignFiles.isDiagram(text);
    }

    /** Whether a file is a library of draw.io or Excalidraw. It is read as a drawing with a group for each item. */
    public static boolean isLibrary(Path file) {
        try {
            return Files.isRegularFile(file)
                    && Source.of(file)
                            .opening(OPENING_BYTES)
                            .matches(
                                    "(?s)\\s*(<\\?xml[^>]*>\\s*)?<mxlibrary\\b.*|\\s*\\{.*\"type\"\\s*:\\s*\"excalidrawlib\".*");
        } catch (FileProblem unreadable) {
            return false;
        }
    }

    /** Whether a file is just pixels: a picture by its name, with no drawing inside. */
    public static boolean isPlainPicture(Path file) {
        try {
            return PictureFile.isPicture(file) && !ForeignFiles.carriesDrawing(Source.of(file));
        } catch (FileProblem | IOException | RefusedException unreadable) {
            return true;
        }
    }

    /** Whether a file of this name is a picture that can carry a drawing. */
    public static boolean isPictureName(String name) {
        return extensionOf(name).matches("png|svg");
    }

    /** So that it reopens: in the editor's own format or in draw.io's, also inside a picture that is made as the one it replaces. */
    public static void save(Document document, Path file) throws FileProblem {
        if (DrawioTarget.is(file)) {
            write(
                    DrawioTarget.writerFor(file),
                    document,
                    DrawioPicture.optionsFor(
                            document, extensionOf(file.toString()).equals("png")),
                    file);
        } else if (isPictureName(file.toString())) {
            export(document, pictureOptions(file).orElse(Carried.options("")), file);
        } else {
            write(new NativeWriter(), document, ExportOptions.DEFAULT, file);
        }
    }

    /**
     * In the format that another file has, whatever the two are called.
     *
     * @throws FileProblem also if that is a format that cannot be saved
     */
    public static void saveLike(Path model, Document document, Path file) throws FileProblem {
        Source source = Source.of(model);
        if (isOwn(source)) {
            write(new NativeWriter(), document, ExportOptions.DEFAULT, file);
            return;
        }
        ForeignFiles.Found found = ForeignFiles.read(source, warning -> {});
        boolean png = PictureFile.isPngOrJpeg(source.head(4));
        if (found.picture().isPresent()) {
            write(
                    png ? new PngWriter() : new SvgWriter(),
                    document,
                    found.picture().get(),
                    file);
        } else if (!found.drawioHomes().isEmpty()) {
            write(
                    DrawioTarget.writerFor(model, found.drawioHomes().get(0)),
                    document,
                    DrawioPicture.optionsFor(document, png),
                    file);
        } else {
            throw new FileProblem(model.toString(), "it is in a format that can be opened but not saved");
        }
    }

    /** A drawing as it would be after saving it for draw.io and opening it again. */
    public static Document throughDrawio(Document document) throws FileProblem {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new DrawioWriter().write(document, ExportOptions.DEFAULT, bytes);
        } catch (IOException e) {
            throw FileProblem.of("The drawing", "written", e);
        }
        return read(Source.of("The drawing", bytes.toByteArray()), warning -> {})
                .document();
    }

    /** Whether {@link #save} writes that file for draw.io, which cannot hold all that a drawing can. */
    public static boolean savesForDrawio(Path file) {
        return DrawioTarget.is(file);
    }

    private static Optional<ExportOptions> pictureOptions(Path file) {
        try {
            return ForeignFiles.read(Source.of(file), warning -> {}).picture();
        } catch (FileProblem goneOrDamaged) {
            return Optional.empty();
        }
    }

    /** In the format of the file's extension, which must be one of {@link #writableExtensions}. */
    public static void export(Document document, ExportOptions options, Path file) throws FileProblem {
        export(document, options, file, warning -> {});
    }

    /** The same, telling what the format cannot hold. */
    public static void export(Document document, ExportOptions options, Path file, Consumer<String> warnings)
            throws FileProblem {
        write(exporter(file, loss -> warnings.accept(file + ": " + loss)), document, options, file);
    }

    /** What a file with that extension would hold, for a pipe. {@code name} is what messages call it. */
    public static byte[] exported(
            Document document, ExportOptions options, String extension, String name, Consumer<String> warnings)
            throws FileProblem {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            exporter(Path.of(name + "." + extension), loss -> warnings.accept(name + ": " + loss))
                    .write(document, options, bytes);
        } catch (IOException e) {
            throw FileProblem.of(name, "written", e);
        } catch (OutOfMemoryError e) {
            throw new FileProblem(name, NO_MEMORY_TO_WRITE);
        }
        return bytes.toByteArray();
    }

    private static DocumentWriter exporter(Path file, Consumer<String> losses) {
        String extension = extensionOf(file.toString());
        return (document, options, output) -> {
            if (extension.equals("drawio") || (DrawioTarget.isPictureName(file) && !options.editable())) {
                DrawioTarget.writerFor(file).write(document, options, output);
                DrawioLosses.of(
                                options.page() == null
                                        ? document
                                        : document.withPages(List.of(options.pageOf(document))))
                        .forEach(losses);
                return;
            }
            DocumentWriter writer =
                    switch (extension) {
                        case "mmd" -> new MermaidExport(losses);
                        case "pdf" -> new PdfWriter();
                        case "png" -> new PngWriter();
                        case "svg" -> new SvgWriter();
                        default -> new NativeWriter();
                    };
            writer.write(document, options, output);
        };
    }

    /** The files that all pages go to: for a format that holds one page, numbered ones in place of {@code file}. */
    public static List<Path> filesForAllPages(Document document, Path file) {
        String name = file.getFileName().toString();
        int count = document.pages().size();
        return count == 1 || !(isPictureName(name) || extensionOf(name).equals("mmd"))
                ? List.of(file)
                : IntStream.rangeClosed(1, count)
                        .mapToObj(page -> file.resolveSibling(name.replaceFirst("\\.[^.]*$", "-" + page + "$0")))
                        .toList();
    }

    public static void exportAllPages(Document document, ExportOptions options, Path file) throws FileProblem {
        exportAllPages(document, options, file, warning -> {});
    }

    public static void exportAllPages(Document document, ExportOptions options, Path file, Consumer<String> warnings)
            throws FileProblem {
        List<Path> files = filesForAllPages(document, file);
        for (int i = 0; i < files.size(); i++) {
            export(
                    document,
                    options.withPage(files.size() == 1 ? null : i + 1)
                            .withPageFiles(files.stream()
                                    .map(each -> each.getFileName().toString())
                                    .toList()),
                    files.get(i),
                    warnings);
        }
    }

    private static void write(DocumentWriter writer, Document document, ExportOptions options, Path file)
            throws FileProblem {
        try {
            AtomicFile.write(file, output -> writer.write(document, options, output));
        } catch (OutOfMemoryError e) {
            throw new FileProblem(file.toString(), NO_MEMORY_TO_WRITE);
        }
    }

    public static List<String> writableExtensions() {
        return WRITABLE_EXTENSIONS;
    }

    /** What follows the last dot, in lower case; all of it if there is no dot. */
    public static String extensionOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
