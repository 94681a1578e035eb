package pantograph.format.excalidraw;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import pantograph.format.io.Backgrounds;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.JsonFaults;
import pantograph.format.io.Limits;
import pantograph.format.io.SelfRouting;
import pantograph.format.markup.Colors;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Document;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.scene.Scene;

/** Reads an Excalidraw drawing, clipboard or library as one page. */
public final class ExcalidrawReader {
    private static final double BETWEEN_ITEMS = 40;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.FILE_BYTES)
                    .maxNestingDepth(Limits.NESTING)
                    .maxTokenCount(20L * Limits.ELEMENTS)
                    .build())
            .build());

    private ExcalidrawReader() {}

    public static Document read(String text, Import job) throws FileProblem {
        JsonNode root;
        try {
            root = MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw place == null
                    ? new FileProblem(job.name(), JsonFaults.describe(e))
                    : new FileProblem(job.name(), place.getLineNr(), place.getColumnNr(), JsonFaults.describe(e));
        }
        JsonNode library = root.has("libraryItems") ? root.path("libraryItems") : root.path("library");
        if (!library.isArray() && !root.path("elements").isArray()) {
            throw new FileProblem(job.name(), "this is not an Excalidraw drawing: it has no list of \"elements\"");
        }
        List<Node> nodes = library.isArray()
                ? sheet(library, root.path("files"), job)
                : Drawing.nodes(root.path("elements"), root.path("files"), job);
        Rgba background = Colors.css(
                        root.path("appState").path("viewBackgroundColor").asText())
                .orElse(Rgba.NONE);
        return new Document(
                List.of(Backgrounds.behind(
                        SelfRouting.keepingCourses(Import.page(0, "", null, nodes)), background, job)),
                List.of());
    }

    /** The items of a library in rows, each a group under its name. */
    private static List<Node> sheet(JsonNode library, JsonNode files, Import job) {
        List<Node> items = new ArrayList<>();
        int columns = (int) Math.ceil(Math.sqrt(1.5 * library.size()));
        Box row = Box.around(Point.ORIGIN, 0);
        for (JsonNode item : library) {
            List<Node> nodes = Drawing.nodes(item.isArray() ? item : item.path("elements"), files, job);
            Box bounds = Scene.of(Import.page(0, "", null, nodes)).inkBounds();
            if (!bounds.isEmpty()) {
                row = items.size() % columns == 0 ? Box.around(new Point(0, row.maxY() + BETWEEN_ITEMS), 0) : row;
                Vec step = row.at(1, 0).plus(BETWEEN_ITEMS, 0).minus(bounds.at(0, 0));
                items.add(Node.group(job.id("item"), nodes)
                        .withTransform(Transform.at(Math.rint(step.x()), Math.rint(step.y())))
                        .withMarks(Marks.NONE.withName(item.path("name").asText(""))));
                row = row.union(bounds.moved(step));
            }
        }
        return items;
    }
}
