package pantograph.format.svg.reader;

/** What an element draws, itself or through those that inherit from it. It decides which properties can have an effect. */
enum Drawn {
    FILL,
    STROKE,
    MARKERS,
    TEXT,
    IMAGE
}
