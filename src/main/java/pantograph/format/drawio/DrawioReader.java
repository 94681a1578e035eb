package pantograph.format.drawio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.markup.XmlElement;
import pantograph.format.markup.XmlInput;
import pantograph.model.Document;
import pantograph.model.Page;

/** Reads a draw.io diagram, a page for each of its pages. */
public final class DrawioReader {
    private DrawioReader() {}

    public static boolean isDiagram(XmlElement root) {
        return root.is("mxfile") || root.is("mxGraphModel");
    }

    /** The diagram that an SVG or PNG carries as text: plain, escaped or compressed. Empty if the text is something else. */
    public static Optional<Document> readCarried(String text, Import job) throws FileProblem {
        String xml = Packed.plain(text);
        if (!xml.stripLeading().startsWith("<")) {
            try {
                xml = Packed.unpack(text, job);
            } catch (IOException somethingElse) {
                return Optional.empty();
            }
        }
        if (!xml.contains("<mx")) {
            return Optional.empty();
        }
        return Optional.of(read(XmlInput.parse(job.name() + ", in the diagram that it carries", xml), job));
    }

    public static Document read(XmlElement root, Import job) throws FileProblem {
        List<Page> pages = new ArrayList<>();
        Set<String> pageIds = new HashSet<>();
        for (XmlElement diagram : root.is("mxGraphModel") ? List.of(root) : root.children("diagram")) {
            Page page =
                    PageImport.read(modelOf(diagram, pages.size() + 1, job), pages.size(), diagram.get("name"), job);
            // Links name pages by their ids.
            String id = diagram.get("id").isBlank() ? page.id() : diagram.get("id");
            while (!pageIds.add(id)) {
                id += "_";
            }
            pages.add(page.withSetup(page.setup().withId(id)));
        }
        if (pages.isEmpty()) {
            throw new FileProblem(job.name(), root.line(), 0, "this draw.io file has no pages");
        }
        return new Document(pages, List.of());
    }

    private static XmlElement modelOf(XmlElement diagram, int number, Import job) throws FileProblem {
        if (!diagram.children().isEmpty() || diagram.text().isBlank()) {
            return diagram.child("mxGraphModel").orElse(diagram);
        }
        try {
            return XmlInput.parse(
                    job.name() + ", in the compressed page " + number, Packed.unpack(diagram.text(), job));
        } catch (IOException e) {
            throw new FileProblem(
                    job.name(), diagram.line(), 0, "the compressed page " + number + " is damaged or cut short");
        }
    }
}
