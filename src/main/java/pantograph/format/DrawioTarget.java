package pantograph.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import pantograph.format.drawio.DrawioPicture;
import pantograph.format.drawio.DrawioWriter;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.Source;
import pantograph.format.json.Carried;
import pantograph.format.picture.PngText;
import pantograph.geometry.RefusedException;

/** Tells which files are saved for draw.io, and writes them the way that they were. */
final class DrawioTarget {
    static final List<String> EXTENSIONS = List.of("drawio", "dio", "xml");

    private static final int OPENING_BYTES = 20_000;
    private static final Pattern CARRYING_ROOT = Pattern.compile("<svg\\b[^<]*\\scontent\\s*=");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private DrawioTarget() {}

    static boolean isPictureName(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(drawio|dio)\\.(svg|png)");
    }

    /** What a file holds already counts for more than its name. */
    static boolean is(Path file) {
        String extension = Formats.extensionOf(file.toString());
        boolean named = EXTENSIONS.contains(extension) || isPictureName(file);
        if (!Files.isRegularFile(file) || !(named || Formats.isPictureName(file.toString()))) {
            return named;
        }
        try {
            Source source = Source.of(file);
            if (extension.equals("png")) {
                Import job = new Import(source.name());
                return PngText.find(source.bytes(), Carried.KEYWORD, job).isEmpty()
                        && (named || ForeignFiles.carriesDrawing(source));
            }
            String opening = source.opening(OPENING_BYTES);
            return extension.equals("svg")
                    ? CARRYING_ROOT.matcher(opening).find() || (named && !opening.contains(Carried.ELEMENT))
                    : !Formats.isOwn(source);
        } catch (FileProblem | IOException | RefusedException unreadable) {
            return named;
        }
    }

    /** With the line ends and the byte-order mark of the file that it replaces, which would otherwise fill a diff. */
    static DocumentWriter writerFor(Path file) {
        return writerFor(file, Formats.extensionOf(file.toString()));
    }

    static DocumentWriter writerFor(Path file, String extension) {
        if (Formats.isPictureName(extension)) {
            return new DrawioPicture(extension.equals("png"));
        }
        String old = openingOf(file);
        return (document, options, output) -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new DrawioWriter().write(document, options, bytes);
            String text = bytes.toString(StandardCharsets.UTF_8).replace("\n", old.contains("\r\n") ? "\r\n" : "\n");
            output.write(
                    ((old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "") + text).getBytes(StandardCharsets.UTF_8));
        };
    }

    private static String openingOf(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? new String(Source.of(file).head(OPENING_BYTES), StandardCharsets.UTF_8)
                    : "";
        } catch (FileProblem unreadable) {
            return "";
        }
    }
}
