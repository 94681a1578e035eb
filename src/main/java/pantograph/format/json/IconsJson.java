package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pantograph.format.io.FileProblem;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.Document;
import pantograph.model.IconArt;
import pantograph.model.IconShape;

/** The artwork of a file's icons. It is stored once, and may stand before or after the shapes that name it. */
final class IconsJson {
    private final Map<String, IconArt> known = new HashMap<>();
    private final Set<String> awaited = new LinkedHashSet<>();

    void read(JsonInput in) throws IOException {
        Set<String> ids = new HashSet<>();
        in.list(() -> readOne(in, ids)).forEach(art -> known.put(art.id(), art));
    }

    private static IconArt readOne(JsonInput in, Set<String> ids) throws IOException {
        JsonLocation start = in.place();
        Map<String, String> words = new HashMap<>();
        Map<String, Outline> paths = new HashMap<>();
        in.object("", new ArrayList<>(), name -> switch (name) {
            case "id" -> words.put(name, in.uniqueId(ids, "icons")) == null;
            case "name" -> words.put(name, in.text()) == null;
            case "lines", "solids" -> paths.put(name, ShapeJson.readPath(in, name)) == null;
            default -> throw in.invalid("an icon has no field " + FileProblem.quoted(name));
        });
        String id = words.get("id");
        if (id == null) {
            throw in.invalid(start, "this icon has no \"id\"");
        }
        return new IconArt(
                id,
                words.getOrDefault("name", id),
                paths.getOrDefault("lines", Outline.EMPTY),
                paths.getOrDefault("solids", Outline.EMPTY));
    }

    /** Without artwork if that has not been read yet. */
    IconArt named(String id) {
        if (!known.containsKey(id)) {
            awaited.add(id);
        }
        return known.getOrDefault(id, new IconArt(id, id, Outline.EMPTY, Outline.EMPTY));
    }

    /** With the artwork that came after its shapes. */
    Document completed(Document document) {
        return awaited.isEmpty()
                ? document
                : document.mapNodes(node -> node.content() instanceof IconShape icon
                        ? node.withContent(
                                icon.withArt(known.getOrDefault(icon.art().id(), icon.art())))
                        : node);
    }

    List<String> missing() {
        return awaited.stream().filter(id -> !known.containsKey(id)).toList();
    }

    static void write(JsonOutput out, Collection<IconArt> used) throws IOException {
        if (used.isEmpty()) {
            return;
        }
        out.field("icons").list(() -> {
            for (IconArt art : used) {
                out.line(() -> {
                    out.field("id").text(art.id());
                    out.field("name").text(art.name());
                    out.optional("lines", PathData.format(art.lines(), JsonOutput::digits), "");
                    out.optional("solids", PathData.format(art.solids(), JsonOutput::digits), "");
                });
            }
        });
    }
}
