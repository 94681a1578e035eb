package pantograph.format.json;

import java.io.IOException;
import java.io.OutputStream;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.model.Document;

/** Writes the editor's own format. The same document always gives the same bytes. */
public final class NativeWriter implements DocumentWriter {
    @Override
    public void write(Document document, ExportOptions options, OutputStream output) throws IOException {
        Document written = document.withPages(options.pagesOf(document));
        // One page by itself is meant to be passed on, and so are only the components that it shows.
        Document needed = options.page() == null
                ? written
                : written.withResources(written.resources()
                        .withComponents(written.resources()
                                .neededBy(written.pages().get(0).children())));
        try (JsonOutput out = new JsonOutput(output)) {
            out.block(() -> DocumentJson.write(out, needed));
            out.endLine();
        }
    }
}
