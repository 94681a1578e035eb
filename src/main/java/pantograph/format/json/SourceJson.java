package pantograph.format.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pantograph.model.DiagramText;
import pantograph.model.UnknownField;

/** The texts that a page's diagrams came from, a line of the file for each of theirs. */
final class SourceJson {
    private SourceJson() {}

    static DiagramText read(JsonInput in) throws IOException {
        List<String> lines = new ArrayList<>();
        Map<String, String> ids = new LinkedHashMap<>();
        List<UnknownField> unknown = new ArrayList<>();
        in.object("", unknown, name -> {
            switch (name) {
                case "text" -> lines.addAll(in.list(in::text));
                case "nodes" -> ids.putAll(in.map(in::text));
                default -> {
                    return false;
                }
            }
            return true;
        });
        if (lines.isEmpty() || !unknown.isEmpty()) {
            throw in.invalid("a source has \"text\" and \"nodes\"");
        }
        return new DiagramText(String.join("\n", lines), ids);
    }

    static void write(JsonOutput out, List<DiagramText> sources) throws IOException {
        if (!sources.isEmpty()) {
            out.field("sources").list(() -> {
                for (DiagramText source : sources) {
                    out.block(() -> write(out, source));
                }
            });
        }
    }

    private static void write(JsonOutput out, DiagramText source) throws IOException {
        out.field("text").list(() -> {
            for (String line : source.text().split("\n", -1)) {
                out.text(line);
            }
        });
        out.field("nodes").block(() -> {
            for (Map.Entry<String, String> node : source.ids().entrySet()) {
                out.field(node.getKey()).text(node.getValue());
            }
        });
    }
}
