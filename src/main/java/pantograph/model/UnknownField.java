package pantograph.model;

/**
 * A field of a file that this version does not know, kept so that saving loses nothing.
 *
 * @param section the object that held it, such as {@code style}; empty for the owner's own fields
 * @param json its value as JSON text
 */
public record UnknownField(String section, String name, String json) {}
