package pantograph.model;

/**
 * A node of a type that only a later release knows. It is shown as a box, and its own fields are among the node's
 * unknown ones, so that saving loses nothing.
 *
 * @param sizeStated false while the size is a stand-in for one that the file did not give
 */
public record UnknownShape(String type, double width, double height, boolean sizeStated) implements Content.Sized {
    @Override
    public Kind kind() {
        return Kind.UNKNOWN;
    }

    @Override
    public String title() {
        return kind().title() + " (" + type + ")";
    }

    @Override
    public boolean canChangeKind() {
        return false;
    }

    @Override
    public Sized withSize(double newWidth, double newHeight) {
        return new UnknownShape(type, newWidth, newHeight, true);
    }
}
