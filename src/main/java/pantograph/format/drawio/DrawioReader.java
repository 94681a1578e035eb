package pantograph.format.drawio;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.markup.Tag;
import pantograph.format.markup.XmlElement;
import pantograph.format.markup.XmlInput;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.UnknownField;
import pantograph.model.label.RichText;

/** Reads a draw.io diagram, a page for each of its pages. */
public final class DrawioReader {
    private DrawioReader() {}

    /** Whether a drawing came from a draw.io file. */
    public static boolean isSourceOf(Document document) {
        return !Kept.in(document.unknown()).xml().isEmpty();
    }

    /** The field in which a node keeps its cell, if it came from one. */
    public static List<UnknownField> sourceOf(Node node) {
        return node.marks().unknown().stream().filter(Kept::isOne).toList();
    }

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
        return Optional.of(read(
                XmlInput.parse(job.name() + ", in the diagram that it carries", xml),
                RichText.withLineFeeds(xml),
                job));
    }

    /** The diagram in a web page that draw.io has exported. Empty for any other text. */
    public static Optional<Document> readWebPage(String html, Import job) throws FileProblem {
        Element holder = html.contains("data-mxgraph") ? Jsoup.parse(html).selectFirst("[data-mxgraph]") : null;
        if (holder == null) {
            return Optional.empty();
        }
        try {
            return readCarried(
                    Kept.json()
                            .readTree(holder.attr("data-mxgraph"))
                            .path("xml")
                            .asText(),
                    job);
        } catch (JsonProcessingException damaged) {
            throw new FileProblem(job.name(), "the draw.io diagram in this web page is damaged or cut short");
        }
    }

    public static Document read(XmlElement root, Import job) throws FileProblem {
        return read(root, Tag.holding(root), job);
    }

    /** {@code text} is what {@code root} was parsed from. A save spells what is unchanged as it does. */
    public static Document read(XmlElement root, String text, Import job) throws FileProblem {
        return read(root, spelling(root, text), job);
    }

    private static Tag spelling(XmlElement root, String text) {
        return Tag.parse(text)
                .filter(file ->
                        file.children().size() == 1 && file.children().get(0).is(root.name()))
                .orElseGet(() -> Tag.holding(root));
    }

    private static Document read(XmlElement root, Tag file, Import job) throws FileProblem {
        Tag top = file.children().get(0);
        boolean bare = root.is("mxGraphModel");
        List<XmlElement> diagrams = bare ? List.of(root) : root.children("diagram");
        List<Tag> spelled = bare
                ? List.of(top)
                : top.children().stream().filter(child -> child.is("diagram")).toList();
        if (diagrams.isEmpty() || spelled.size() != diagrams.size()) {
            throw new FileProblem(job.name(), root.line(), 0, "this draw.io file has no pages");
        }
        List<Page> pages = new ArrayList<>();
        Set<String> pageIds = new HashSet<>();
        String lead = top.lead();
        top.withLead(bare ? "" : lead);
        for (XmlElement diagram : diagrams) {
            Tag tag = spelled.get(pages.size());
            boolean packed = diagram.children().isEmpty() && !diagram.text().isBlank();
            XmlElement model = packed
                    ? unpacked(diagram, tag, pages.size() + 1, job)
                    : diagram.child("mxGraphModel").orElse(diagram);
            Page page = PageImport.read(model, tag, packed, pages.size(), diagrams.size(), job);
            // Links name pages by their ids.
            String id = diagram.get("id").isBlank() ? page.id() : diagram.get("id");
            while (!pageIds.add(id)) {
                id += "_";
            }
            pages.add(page.withSetup(page.setup().withId(id)));
        }
        top.withLead(lead);
        return new Document(pages, DrawioFile.fieldsOf(file));
    }

    /** The model also takes the place of the packed text in {@code tag}. */
    private static XmlElement unpacked(XmlElement diagram, Tag tag, int number, Import job) throws FileProblem {
        try {
            String text = Packed.unpack(diagram.text(), job);
            XmlElement model = XmlInput.parse(job.name() + ", in the compressed page " + number, text);
            tag.setText("");
            tag.children().add(spelling(model, text).children().get(0).withLead(""));
            return model;
        } catch (IOException e) {
            throw new FileProblem(
                    job.name(), diagram.line(), 0, "the compressed page " + number + " is damaged or cut short");
        }
    }
}
