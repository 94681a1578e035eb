package pantograph.format.io;

import java.util.function.Consumer;
import pantograph.model.Document;

/** Reads one format. */
public interface DocumentReader {
    /** What is read but worth a word goes to {@code warnings}, in plain sentences that name the file. */
    Document read(Source source, Consumer<String> warnings) throws FileProblem;
}
