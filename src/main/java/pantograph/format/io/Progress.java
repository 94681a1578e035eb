package pantograph.format.io;

/** Told how far a long read has come, and able to stop it. It is not called on the event thread. */
public interface Progress {
    Progress UNWATCHED = share -> {};

    /** {@code share} runs from 0 to 1. Throwing {@link CancellationException} ends the read. */
    void reached(double share);
}
