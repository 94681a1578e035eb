package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pantograph.edit.Links;
import pantograph.format.io.FileProblem;
import pantograph.format.io.JsonFaults;
import pantograph.format.io.Limits;
import pantograph.format.io.Source;
import pantograph.geometry.RefusedException;
import pantograph.model.Component;
import pantograph.model.Document;
import pantograph.model.Instance;
import pantograph.model.Resources;

/** Reads the editor's own format. */
public final class NativeReader {
    private static final Pattern CONFLICT_MARKER = Pattern.compile("(<{7}|={7}|>{7}|\\|{7})( .*)?");

    public Document read(Source source, Consumer<String> warnings) throws FileProblem {
        source.requireAtMost(Limits.OWN_FILE_BYTES);
        Document document = source.readText(text -> parse(source, text, warnings), warnings);
        Consumer<String> warn = cause -> warnings.accept(source.name() + ": " + cause);
        Resources resources = document.resources()
                .mapComponents(body -> Links.repaired(body.withResources(document.resources()), warn));
        Document repaired = document.withPages(document.pages().stream()
                        .map(page -> Links.repaired(page, warn))
                        .toList())
                .withResources(resources);
        Stream.concat(repaired.pages().stream(), resources.components().stream().map(Component::body))
                .flatMap(page -> Instance.componentsIn(page.children()).stream())
                .distinct()
                .filter(id -> resources.component(id).isEmpty())
                .forEach(id -> warn.accept("the component " + FileProblem.quoted(id)
                        + " is not in the file; its instances are shown as boxes"));
        return repaired;
    }

    private static Document parse(Source source, Reader text, Consumer<String> warnings)
            throws IOException, FileProblem {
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
                in.unknownTypes()
                        .forEach(type -> warnings.accept(source.name() + ": this Pantograph does not know the type "
                                + FileProblem.quoted(type) + "; such nodes are kept, and shown as boxes"));
                in.icons
                        .missing()
                        .forEach(id -> warnings.accept(
                                source.name() + ": the icon " + FileProblem.quoted(id) + " is not in the file"));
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
        if (error instanceof JsonInput.Invalid) {
            return error.getOriginalMessage();
        }
        String line = source.readText(text -> line(text, place.getLineNr()), warning -> {});
        return CONFLICT_MARKER.matcher(line).matches() ? FileProblem.CONFLICT : JsonFaults.describe(error);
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
