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
        try (JsonOutput out = new JsonOutput(output)) {
            out.block(() -> DocumentJson.write(out, written));
            out.endLine();
        }
    }
}
