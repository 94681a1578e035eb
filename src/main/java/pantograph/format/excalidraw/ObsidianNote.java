package pantograph.format.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.model.Document;

/** Reads the Markdown in which Obsidian's plug-in keeps an Excalidraw drawing. */
public final class ObsidianNote {
    private static final Pattern SIGN = Pattern.compile("(?m)^excalidraw-plugin:");

    /** The plug-in does not go by CommonMark: the texts above the drawing may hold a fence that is never closed. */
    private static final Pattern DRAWING = Pattern.compile("(?m)^##? Drawing\\s*+```(compressed-)?json[ \\t]*+\\n");

    private static final Pattern TEXTS = Pattern.compile("(?m)^##? Text Elements[ \\t]*+\\n");
    private static final Pattern END_OF_TEXT = Pattern.compile("(?m)\\s\\^(\\S++)[ \\t]*+$\\n*+");

    private ObsidianNote() {}

    /** Empty if the text is no such note. */
    public static Optional<Document> read(String text, Import job) throws FileProblem, IOException {
        Optional<MatchResult> opening = SIGN.matcher(text).find() || job.name().endsWith(".excalidraw.md")
                ? DRAWING.matcher(text).results().reduce((earlier, later) -> later)
                : Optional.empty();
        if (opening.isEmpty()) {
            return Optional.empty();
        }
        String head = text.substring(0, opening.get().end());
        int closing = text.indexOf("\n```", head.length());
        String body = text.substring(head.length(), closing < 0 ? text.length() : closing);
        // Blank lines keep the numbers of the lines, for messages.
        JsonNode scene = ExcalidrawReader.parse(
                head.replaceAll("[^\\n]++", "") + (opening.get().group(1) == null ? body : LzString.unpack(body)), job);
        Map<String, String> texts = textsIn(head);
        scene.path("elements").forEach(element -> reword(element, texts));
        return Optional.of(ExcalidrawReader.read(scene, job));
    }

    /** By the id of their element. */
    private static Map<String, String> textsIn(String head) {
        Map<String, String> texts = new HashMap<>();
        Matcher heading = TEXTS.matcher(head);
        int start = heading.find() ? heading.end() : head.length();
        Matcher end = END_OF_TEXT.matcher(head).region(start, head.length());
        while (end.find()) {
            texts.put(end.group(1), head.substring(start, end.start()));
            start = end.end();
        }
        return texts;
    }

    /** The note's own words count, since editing it as Markdown leaves the old ones in the drawing. */
    private static void reword(JsonNode json, Map<String, String> texts) {
        Element element = new Element(json);
        String words = texts.get(element.id());
        if (words != null
                && json instanceof ObjectNode fields
                && element.type().equals("text")
                && Stream.of("rawText", "originalText", "text")
                        .noneMatch(field -> element.text(field).strip().equals(words.strip()))) {
            fields.put("text", words).put("originalText", words);
        }
    }
}
