package pantograph.format.drawio;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.model.Document;

/** Writes a draw.io file. What came from one is written as it came, apart from what has been edited since. */
public final class DrawioWriter implements DocumentWriter {
    @Override
    public void write(Document document, ExportOptions options, OutputStream output) throws IOException {
        output.write(DrawioFile.text(document, options.pagesOf(document)).getBytes(StandardCharsets.UTF_8));
    }
}
