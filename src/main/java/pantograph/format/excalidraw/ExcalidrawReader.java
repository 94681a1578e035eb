package pantograph.format.excalidraw;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import pantograph.format.io.Backgrounds;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.ItemSheet;
import pantograph.format.io.JsonFaults;
import pantograph.format.io.Limits;
import pantograph.format.io.SelfRouting;
import pantograph.format.markup.Colors;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.style.Rgba;

/** Reads an Excalidraw drawing, clipboard or library as one page. */
public final class ExcalidrawReader {

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.FILE_BYTES)
                    .maxNestingDepth(Limits.NESTING)
                    .maxTokenCount(20L * Limits.ELEMENTS)
                    .build())
            .build());

    private ExcalidrawReader() {}

    public static Document read(String text, Import job) throws FileProblem {
        return read(parse(text, job), job);
    }

    static JsonNode parse(String text, Import job) throws FileProblem {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw place == null
                    ? new FileProblem(job.name(), JsonFaults.describe(e))
                    : new FileProblem(job.name(), place.getLineNr(), place.getColumnNr(), JsonFaults.describe(e));
        }
    }

    static Document read(JsonNode root, Import job) throws FileProblem {
        JsonNode library = root.has("libraryItems") ? root.path("libraryItems") : root.path("library");
        if (!library.isArray() && !root.path("elements").isArray()) {
            throw new FileProblem(job.name(), "this is not an Excalidraw drawing: it has no list of \"elements\"");
        }
        List<Node> nodes = library.isArray()
                ? sheet(library, root.path("files"), job)
                : Drawing.nodes(root.path("elements"), root.path("files"), job);
        // The rest of the editor's state does not show in a picture.
        if (root.path("appState").path("exportWithDarkMode").asBoolean()
                || root.path("appState").path("theme").asText().equals("dark")) {
            job.lose("the colours are those of the light theme");
        }
        Rgba background = Colors.css(
                        root.path("appState").path("viewBackgroundColor").asText())
                .orElse(Rgba.NONE);
        return new Document(
                List.of(Backgrounds.behind(
                        SelfRouting.keepingCourses(Import.page(0, "", null, nodes)), background, job)),
                List.of());
    }

    private static List<Node> sheet(JsonNode library, JsonNode files, Import job) {
        ItemSheet sheet = new ItemSheet(library.size());
        for (JsonNode item : library) {
            sheet.add(
                    job.id("item"),
                    item.path("name").asText(""),
                    Drawing.nodes(item.isArray() ? item : item.path("elements"), files, job));
        }
        return sheet.items();
    }
}
