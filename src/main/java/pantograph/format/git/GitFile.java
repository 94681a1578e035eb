package pantograph.format.git;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;

/** The versions that git has of one file. */
public final class GitFile {
    private static final int MOST_COMMITS = 300;
    private static final Pattern MARKER = Pattern.compile("<{7}( .*)?");

    /** {@code path} is what the file was called then, from the top of the repository. */
    public record Commit(String hash, Instant date, String subject, String path) {
        public String shortHash() {
            return hash.substring(0, 7);
        }
    }

    /** The sides of an unfinished merge. There is no base if both have added the file. */
    public record Stages(Optional<Source> base, Source ours, Source theirs) {}

    private final Git git;
    private final String name;

    public GitFile(Path file) {
        Path full = file.toAbsolutePath();
        try {
            full = full.toRealPath();
        } catch (IOException gone) {
            // Its history is there all the same.
        }
        this.git = new Git(requireNonNull(full.getParent()));
        this.name = String.valueOf(full.getFileName());
    }

    /** Those that changed it, newest first, through renames. Empty outside a repository. */
    public List<Commit> commits() throws FileProblem {
        String log = git.text(
                        "log",
                        "--follow",
                        "--no-show-signature",
                        "--diff-filter=d",
                        "-m",
                        "-n",
                        String.valueOf(MOST_COMMITS),
                        "--format=%x01%H %ct %s",
                        "--name-only",
                        "-z",
                        "--",
                        name)
                .orElse("");
        List<Commit> commits = new ArrayList<>();
        for (String entry : log.split("\u0001", -1)) {
            String[] parts = entry.split("\0\n?", -1);
            String[] head = parts[0].split(" ", 3);
            // A merge is listed once for each parent that it differs from.
            boolean repeated =
                    !commits.isEmpty() && commits.get(commits.size() - 1).hash.equals(head[0]);
            if (!repeated && parts.length > 1 && head.length == 3 && head[1].matches("\\d{1,12}")) {
                commits.add(new Commit(head[0], Instant.ofEpochSecond(Long.parseLong(head[1])), head[2], parts[1]));
            }
        }
        return commits;
    }

    public Source at(Commit commit) throws FileProblem {
        return blob(commit.hash + ":" + commit.path, commit.shortHash())
                .orElseThrow(() -> new FileProblem(name, "git does not have it in that commit"));
    }

    /** Empty unless the file holds conflict markers, and git still has the versions that they came from. */
    public Optional<Stages> stages() throws FileProblem {
        if (!Source.of(git.folder().resolve(name)).readText(GitFile::hasMarker, warning -> {})) {
            return Optional.empty();
        }
        Optional<Source> ours = blob(":2:./" + name, "mine");
        Optional<Source> theirs = blob(":3:./" + name, "theirs");
        return ours.isPresent() && theirs.isPresent()
                ? Optional.of(new Stages(blob(":1:./" + name, "the common version"), ours.get(), theirs.get()))
                : Optional.empty();
    }

    private static boolean hasMarker(Reader text) throws IOException {
        BufferedReader lines = new BufferedReader(text);
        String line = lines.readLine();
        while (line != null && !MARKER.matcher(line).matches()) {
            line = lines.readLine();
        }
        return line != null;
    }

    private Optional<Source> blob(String object, String title) throws FileProblem {
        return git.output("cat-file", "blob", object).map(bytes -> Source.of(title + " of " + name, bytes));
    }
}
