package pantograph.format.io;

import java.io.IOException;
import java.io.OutputStream;
import pantograph.model.Document;

/** Writes one format. */
public interface DocumentWriter {
    /** The message of an {@link IOException} is shown to the user as the cause. */
    void write(Document document, ExportOptions options, OutputStream output) throws IOException;
}
