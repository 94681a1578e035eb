package pantograph.tool.transfer;

import java.awt.Image;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pantograph.composite.table.Cell;
import pantograph.composite.table.Table;
import pantograph.composite.table.TableEdits;
import pantograph.composite.table.Tables;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.Source;
import pantograph.format.json.NativeReader;
import pantograph.format.sheet.HtmlTable;
import pantograph.format.sheet.TabSeparated;
import pantograph.geometry.RefusedException;
import pantograph.model.Node;
import pantograph.model.Page;

/** What has been pasted or dropped, in each of the forms that the editor can use. */
public record Delivery(Transferable data) {
    private static final List<DataFlavor> USABLE = List.of(
            ShapeTransfer.DRAWING, DataFlavor.javaFileListFlavor, DataFlavor.imageFlavor, DataFlavor.stringFlavor);

    public static boolean isUsable(DataFlavor[] offered) {
        return Arrays.stream(offered).anyMatch(USABLE::contains);
    }

    public boolean hasShapes() {
        return data.isDataFlavorSupported(ShapeTransfer.DRAWING);
    }

    /** In page space. */
    public Optional<List<Node>> shapes() {
        return copy().map(Page::children);
    }

    /** The same, with the resources that they need. */
    Optional<Page> copy() {
        return as(ShapeTransfer.DRAWING, InputStream.class).map(stream -> {
            try (stream) {
                return new NativeReader()
                        .read(Source.of("The clipboard", stream.readAllBytes()), warning -> {})
                        .pages()
                        .get(0);
            } catch (IOException | FileProblem problem) {
                throw new RefusedException(String.valueOf(problem.getMessage()));
            }
        });
    }

    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        as(DataFlavor.javaFileListFlavor, Object.class)
                .ifPresent(list -> ((List<?>) list).forEach(file -> files.add(((File) file).toPath())));
        return files;
    }

    /** The files that are drawings and not just pictures; without files, text that is a diagram. */
    List<Source> drawings() {
        List<Source> sources = new ArrayList<>();
        try {
            for (Path file : files()) {
                if (!Formats.isPlainPicture(file)) {
                    sources.add(Source.of(file));
                }
            }
        } catch (FileProblem problem) {
            throw new RefusedException(String.valueOf(problem.getMessage()));
        }
        if (!hasShapes() && files().isEmpty()) {
            text().filter(Formats::isDiagram)
                    .ifPresent(text -> sources.add(Source.of(
                            "The text",
                            text.replaceFirst("^\\s*<\\?xml[^>]*>", "").getBytes(StandardCharsets.UTF_8))));
        }
        return sources;
    }

    /** Several cells from a spreadsheet or a web page. */
    Optional<Table> table() {
        Optional<Table> styled = as(DataFlavor.allHtmlFlavor, String.class)
                .flatMap(html -> HtmlTable.parse(
                        html.substring(Math.max(0, html.indexOf('<'))), Cell.USUAL, new Import("The clipboard")))
                .filter(table -> table.labelledParts().size() > 1);
        return styled.map(table -> table.header() ? new TableEdits(table).withHeader(true) : table)
                .or(() -> text().filter(TabSeparated::isTable)
                        .map(TabSeparated::parse)
                        .map(Tables::ofTexts));
    }

    Optional<Image> image() {
        return as(DataFlavor.imageFlavor, Image.class);
    }

    public Optional<String> text() {
        return as(DataFlavor.stringFlavor, String.class).filter(text -> !text.isEmpty());
    }

    private <T> Optional<T> as(DataFlavor flavor, Class<T> type) {
        try {
            return data.isDataFlavorSupported(flavor)
                    ? Optional.ofNullable(type.cast(data.getTransferData(flavor)))
                    : Optional.empty();
        } catch (UnsupportedFlavorException | IOException withdrawn) {
            // Programs offer forms that they then fail to give; another form may still work.
            return Optional.empty();
        }
    }
}
