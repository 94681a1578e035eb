package pantograph.format.mermaid;

import java.util.List;
import pantograph.format.graph.Draft;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.model.Page;

/** Reads a Mermaid diagram as one page. */
public final class MermaidReader {
    private MermaidReader() {}

    /** True for other kinds of Mermaid diagram too, which {@link #read} refuses by name. */
    public static boolean recognises(TextCursor text) {
        return new Script(text.copy(), new Import("")).recognises();
    }

    /** Adds to {@code pages}. */
    public static void read(TextCursor text, Import job, List<Page> pages) throws FileProblem {
        String source = text.rest();
        pages.add(Reading.of(text, job, pages.size()).draft().page(source));
    }

    public static Draft draft(TextCursor text, Import job) throws FileProblem {
        return Reading.of(text, job, 0).draft();
    }
}
