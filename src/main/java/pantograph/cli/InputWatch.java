package pantograph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Repeats a job on files as they change. It looks rather than waits for events, which editors that save by renaming,
 * symbolic links and network folders do not give reliably.
 */
record InputWatch(Terminal terminal, List<Path> inputs) {
    private static final int PAUSE_MILLIS = 150;

    /** Empty while the file is missing. */
    private static List<Object> stamp(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(now.lastModifiedTime(), now.size(), String.valueOf(now.fileKey()));
        } catch (IOException missing) {
            return List.of();
        }
    }

    /** Until the thread is interrupted. A file that fails is reported, and tried again when it changes. */
    void repeat(Terminal.FileJob job) throws IOException {
        Map<Path, List<Object>> done = new HashMap<>();
        inputs.forEach(input -> done.put(input, stamp(input)));
        Map<Path, List<Object>> seen = new HashMap<>(done);
        terminal.forEach(inputs, job);
        terminal.report(
                "watching " + (inputs.size() == 1 ? inputs.get(0) : inputs.size() + " files") + "; Ctrl+C ends it");
        while (pause()) {
            for (Path input : inputs) {
                List<Object> now = stamp(input);
                // A file that is still being written is left until it has been the same twice.
                boolean settled = now.equals(seen.put(input, now)) && !now.isEmpty();
                if (settled && !now.equals(done.put(input, now)) && terminal.forEach(List.of(input), job) == 0) {
                    terminal.report("converted " + input);
                }
            }
        }
    }

    private static boolean pause() {
        try {
            Thread.sleep(PAUSE_MILLIS);
            return true;
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
