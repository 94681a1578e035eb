package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.UnknownField;

/** The top level of a file. */
final class DocumentJson {
    private static final String FORMAT = "pantograph";
    private static final int NEWEST = 2;

    private final JsonInput in;
    private final List<UnknownField> unknown = new ArrayList<>();
    private boolean hasFormat;
    private final ResourcesJson resources = new ResourcesJson();
    private int version;
    private List<Page> pages = List.of();

    DocumentJson(JsonInput in) {
        this.in = in;
    }

    Document read() throws IOException {
        JsonLocation start = in.place();
        in.object("", unknown, this::readField);
        if (!hasFormat) {
            throw in.invalid(start, "this is not a Pantograph drawing: it has no \"format\": \"pantograph\"");
        }
        if (version == 0 || pages.isEmpty()) {
            throw in.invalid(start, "the drawing has no " + (version > 0 ? "\"pages\"" : "\"version\""));
        }
        return in.icons.completed(resources.addedTo(new Document(pages, unknown), in));
    }

    private boolean readField(String name) throws IOException {
        switch (name) {
            case "format" -> {
                if (!in.word().equals(FORMAT)) {
                    throw in.mustBe('"' + FORMAT + '"');
                }
                hasFormat = true;
            }
            case "version" -> readVersion();
            case "theme", "styles", "icons", "components" -> {
                return version == 1 ? in.leniently(name, unknown, resources::readField) : resources.readField(in, name);
            }
            case "pages" -> {
                Set<String> ids = new HashSet<>();
                pages = in.list(() -> new PageJson(in, ids, "page").read());
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readVersion() throws IOException {
        double stated = in.number();
        if (stated > NEWEST) {
            throw in.invalid("the file has format version " + JsonOutput.digits(stated)
                    + ", but this Pantograph reads only up to version " + NEWEST + "; a newer Pantograph will open it");
        }
        if (stated < 1 || stated != Math.rint(stated)) {
            throw in.mustBe("a whole number from 1 to " + NEWEST);
        }
        version = (int) stated;
    }

    static void write(JsonOutput out, Document document) throws IOException {
        out.field("format").text(FORMAT);
        Census census = new Census(document);
        out.field("version").number(census.version());
        ResourcesJson.write(out, document.resources());
        IconsJson.write(out, census.icons());
        out.unknown(
                "",
                census.version() == 1
                        ? document.unknown()
                        : document.unknown().stream()
                                .map(DocumentJson::outOfTheWay)
                                .toList());
        out.field("pages").list(() -> {
            for (Page page : document.pages()) {
                out.block(() -> PageJson.write(out, page));
            }
        });
    }

    /** Version 2 is read strictly, so a foreign field cannot keep a name that has a meaning there. */
    private static UnknownField outOfTheWay(UnknownField field) {
        return field.name().matches("theme|styles|icons|components")
                ? new UnknownField(field.section(), field.name() + "_", field.json())
                : field;
    }
}
