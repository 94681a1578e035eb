package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pantograph.edit.Links;
import pantograph.format.io.DocumentReader;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.geometry.RefusedException;
import pantograph.model.Document;

/** Reads the editor's own format. */
public final class NativeReader implements DocumentReader {
    private static final Pattern CONFLICT_MARKER = Pattern.compile("(<{7}|={7}|>{7}|\\|{7})( .*)?");

    @Override
    public Document read(Source source, Consumer<String> warnings) throws FileProblem {
        Document document = source.readText(text -> parse(source, text), warnings);
        return document.withPages(document.pages().stream()
                .map(page -> Links.repaired(page, cause -> warnings.accept(source.name() + ": " + cause)))
                .toList());
    }

    private static Document parse(Source source, Reader text) throws IOException, FileProblem {
        try (JsonParser parser = JsonInput.FACTORY.createParser(text)) {
            try {
                if (parser.nextToken() == null) {
                    throw new FileProblem(source.name(), "the file is empty");
                }
                JsonInput in = new JsonInput(parser);
                Document document = new DocumentJson(in).read();
                if (parser.nextToken() != null) {
                    throw in.invalid("there is more text after the end of the drawing");
                }
                return document;
            } catch (JsonProcessingException e) {
                JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                throw new FileProblem(source.name(), place.getLineNr(), place.getColumnNr(), cause(source, e, place));
            } catch (RefusedException e) {
                JsonLocation place = parser.currentLocation();
                throw new FileProblem(
                        source.name(), place.getLineNr(), place.getColumnNr(), "a number here is too large");
            }
        }
    }

    private static String cause(Source source, JsonProcessingException error, JsonLocation place) throws FileProblem {
        String message = error.getOriginalMessage();
        if (error instanceof JsonInput.Invalid) {
            return message;
        }
        if (error instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "the file is cut short: it ends before the drawing does";
        }
        if (error instanceof StreamConstraintsException) {
            return "a value is too long or nested too deeply";
        }
        String line = source.readText(text -> line(text, place.getLineNr()), warning -> {});
        if (CONFLICT_MARKER.matcher(line).matches()) {
            return "this is a Git conflict marker; resolve the merge conflict, then open the file again";
        }
        // Jackson ends some messages with advice for programmers.
        return "this is not valid JSON: "
                + message.replaceAll("(?s)(: enable `| \\((?:for|start marker|not recognized)).*", "")
                        .replaceAll("\\p{Cc}", "?");
    }

    private static String line(Reader text, int number) throws IOException {
        BufferedReader lines = new BufferedReader(text);
        String line = "";
        for (int i = 0; i < number && line != null; i++) {
            line = lines.readLine();
        }
        return line == null ? "" : line;
    }
}
