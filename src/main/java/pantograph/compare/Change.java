package pantograph.compare;

import java.util.List;

/**
 * One difference between two versions of a drawing.
 *
 * @param id of the node; empty if the owner itself has changed
 * @param fields as the file names them, such as {@code style.fill}; also {@code parent} and {@code order}
 * @param parts of a table, sequence diagram or instance, that are new or have changed
 * @param predicate all of the sentence after its subject, such as {@code " moved 40 right"}
 */
public record Change(
        Owner owner, String id, Type type, List<String> fields, List<String> parts, String subject, String predicate) {
    public enum Type {
        ADDED,
        REMOVED,
        CHANGED
    }

    public String sentence() {
        return subject + predicate;
    }
}
