package pantograph.model.look;

/** A look that shapes can follow. Each theme has the same ids, and a drawing may add its own or replace those. */
public record NamedStyle(String id, String name, Look look) {}
