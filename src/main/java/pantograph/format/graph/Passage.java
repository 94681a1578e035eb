package pantograph.format.graph;

/** A range of a text, and the node or part that it is about. */
public record Passage(int start, int end, String node, String part) {}
