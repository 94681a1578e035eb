package pantograph.format.source;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.model.Document;
import pantograph.model.Page;

/** Writes one diagram of a page as Mermaid: the largest, if it has several. */
public record MermaidExport(Consumer<String> losses) implements DocumentWriter {
    @Override
    public void write(Document document, ExportOptions options, OutputStream output) throws IOException {
        if (options.page() == null && document.pages().size() > 1) {
            losses.accept("only the first page is written");
        }
        output.write(textOf(options.pageOf(document)).getBytes(StandardCharsets.UTF_8));
    }

    public String textOf(Page page) {
        List<Diagram> diagrams = Diagram.on(page);
        if (diagrams.size() > 1) {
            losses.accept("a text holds one diagram, so the others on the page are left out");
        }
        return Collections.max(
                        diagrams,
                        Comparator.comparingInt(diagram -> diagram.shapeIds().stream()
                                .mapToInt(id -> page.node(id)
                                        .content()
                                        .composite()
                                        .map(parts -> parts.labelledParts().size())
                                        .orElse(1))
                                .sum()))
                .export(losses);
    }
}
