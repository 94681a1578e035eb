package pantograph.format.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Tries again what the file system has refused for the moment. */
final class Retry {
    private static final long FIRST_PAUSE_MS = 10;

    interface Attempt {
        void run() throws IOException;
    }

    private Retry() {}

    /** The pause doubles each time, so eight tries take little more than a second. A missing file is final. */
    static void upTo(int tries, Attempt attempt) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                attempt.run();
                return;
            } catch (FileSystemException refusal) {
                if (tried == tries || refusal instanceof NoSuchFileException || !pause(FIRST_PAUSE_MS << (tried - 1))) {
                    throw refusal;
                }
            }
        }
    }

    private static boolean pause(long millis) {
        try {
            Thread.sleep(millis);
            return true;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
