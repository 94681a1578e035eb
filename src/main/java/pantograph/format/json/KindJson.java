package pantograph.format.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pantograph.model.Content;
import pantograph.model.Kind;
import pantograph.model.UnknownField;

/**
 * The form that one kind of content has in a file.
 *
 * @param fields the names that it may write
 */
record KindJson<T extends Content>(Class<T> type, Set<String> fields, Readers readers, Writer<T> writer) {
    /** Collects the fields of one node. */
    interface Reader {
        /** False, having read nothing, for a name that this kind does not have. */
        boolean readField(JsonInput in, String name) throws IOException;

        Content build(NodeJson.Needs needs) throws IOException;
    }

    interface Readers {
        Reader start(String type, List<UnknownField> unknown);
    }

    interface Writer<T> {
        void write(JsonOutput out, T content, List<UnknownField> unknown) throws IOException;
    }

    static KindJson<?> of(Kind kind) {
        return switch (kind) {
            case GROUP -> ShapeJson.GROUP;
            case RECT -> ShapeJson.RECT;
            case ELLIPSE -> ShapeJson.ELLIPSE;
            case LINE -> ShapeJson.LINE;
            case PATH -> ShapeJson.PATH;
            case TEXT -> ShapeJson.TEXT;
            case IMAGE -> ShapeJson.IMAGE;
            case SHAPE -> ShapeJson.SYMBOL;
            case CONNECTOR -> ConnectorJson.FORM;
            case ICON -> ShapeJson.ICON;
            case INSTANCE -> InstanceJson.FORM;
            case TABLE -> TableJson.FORM;
            case SEQUENCE -> SequenceJson.FORM;
            case DIMENSION -> DimensionJson.FORM;
            case UNKNOWN -> ShapeJson.UNKNOWN;
        };
    }

    Reader reader(String typeName, List<UnknownField> unknown) {
        return readers.start(typeName, unknown);
    }

    void write(JsonOutput out, Content content, List<UnknownField> unknown) throws IOException {
        writer.write(out, type.cast(content), unknown);
    }

    /** A node that has changed its kind may have an unknown field with a name that now means something else. */
    List<UnknownField> withoutClashes(List<UnknownField> unknown) {
        if (unknown.isEmpty()) {
            return unknown;
        }
        Set<String> taken = new HashSet<>(fields);
        unknown.forEach(field -> taken.add(field.name()));
        List<UnknownField> renamed = new ArrayList<>();
        for (UnknownField field : unknown) {
            String name = field.name();
            if (field.section().isEmpty() && fields.contains(name)) {
                while (!taken.add(name)) {
                    name += "_";
                }
            }
            renamed.add(new UnknownField(field.section(), name, field.json()));
        }
        return renamed;
    }
}
