package pantograph.format.graph;

import pantograph.model.Node;

/** A shape of a diagram, with the name of the container that it is in; empty at the top. */
public record Member(Node node, String parent) {}
