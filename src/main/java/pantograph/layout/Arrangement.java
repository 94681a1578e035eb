package pantograph.layout;

import pantograph.model.link.Side;

/** The ways in which a diagram can be laid out. */
public enum Arrangement {
    DOWN("Layered, Top to Bottom", Side.BOTTOM),
    RIGHT("Layered, Left to Right", Side.RIGHT),
    UP("Layered, Bottom to Top", Side.TOP),
    LEFT("Layered, Right to Left", Side.LEFT),
    TREE("Tree, Top to Bottom", Side.BOTTOM),
    TREE_RIGHT("Tree, Left to Right", Side.RIGHT),
    TREE_UP("Tree, Bottom to Top", Side.TOP),
    TREE_LEFT("Tree, Right to Left", Side.LEFT),
    MIND_MAP("Mind Map", Side.RIGHT);

    private final String title;
    private final Side flow;

    Arrangement(String title, Side flow) {
        this.title = title;
        this.flow = flow;
    }

    public String title() {
        return title;
    }

    /** The side of a shape that the next layer is on. */
    public Side flow() {
        return flow;
    }

    boolean isTree() {
        return compareTo(TREE) >= 0;
    }
}
