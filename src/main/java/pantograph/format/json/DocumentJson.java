package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pantograph.model.Document;
import pantograph.model.Kind;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.UnknownField;

/** The top level of a file. */
final class DocumentJson {
    private static final String FORMAT = "pantograph";
    private static final int NEWEST = 2;

    private final JsonInput in;
    private final List<UnknownField> unknown = new ArrayList<>();
    private boolean hasFormat;
    private boolean hasVersion;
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
        if (!hasVersion || pages.isEmpty()) {
            throw in.invalid(start, "the drawing has no " + (hasVersion ? "\"pages\"" : "\"version\""));
        }
        return new Document(pages, unknown);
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
            case "pages" -> {
                Set<String> ids = new HashSet<>();
                pages = in.list(() -> new PageJson(in, ids).read());
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readVersion() throws IOException {
        double version = in.number();
        if (version > NEWEST) {
            throw in.invalid("the file has format version " + JsonOutput.digits(version)
                    + ", but this Pantograph reads only up to version " + NEWEST + "; a newer Pantograph will open it");
        }
        if (version < 1 || version != Math.rint(version)) {
            throw in.mustBe("a whole number from 1 to " + NEWEST);
        }
        hasVersion = true;
    }

    static void write(JsonOutput out, Document document) throws IOException {
        out.field("format").text(FORMAT);
        out.field("version").number(versionOf(document));
        out.unknown("", document.unknown());
        out.field("pages").list(() -> {
            for (Page page : document.pages()) {
                out.block(() -> PageJson.write(out, page));
            }
        });
    }

    /** The oldest that can show the drawing rightly, so that colleagues with an older release can still open it. */
    private static int versionOf(Document document) {
        return document.pages().stream()
                        .allMatch(page ->
                                page.idsWhere(DocumentJson::needsVersion2).isEmpty())
                ? 1
                : 2;
    }

    private static boolean needsVersion2(Node node) {
        return node.content().kind() == Kind.UNKNOWN
                || (node.isConnector() && ConnectorJson.needsVersion2(node.connector()))
                || LabelSlot.of(node).stream()
                        .anyMatch(slot ->
                                slot.get(node).readable() && !slot.get(node).isEmpty());
    }
}
