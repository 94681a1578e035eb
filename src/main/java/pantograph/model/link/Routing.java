package pantograph.model.link;

/** How a connector gets from end to end. */
public enum Routing {
    STRAIGHT,
    ORTHOGONAL,
    CURVED
}
