package pantograph.format.io;

/** Losses that several formats have, so that each is told in the same words. */
public final class Loss {
    public static final String LINKS = "links and tooltips are left out";
    /** @deprecated Every reader now keeps them. */
    @Deprecated
    public static final String SKETCH = "hand-drawn lines and hatching are drawn clean";

    public static final String ARROWHEADS = "some arrowheads are replaced by the nearest kind";

    private Loss() {}
}
