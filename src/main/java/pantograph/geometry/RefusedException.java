package pantograph.geometry;

/** An edit cannot be made. The message is a sentence for the user; nothing has changed. */
public final class RefusedException extends RuntimeException {
    public RefusedException(String message) {
        super(message);
    }
}
