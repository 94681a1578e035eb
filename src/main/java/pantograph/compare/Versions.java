package pantograph.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.geometry.RefusedException;
import pantograph.model.Document;
import pantograph.model.Page;

/** Versions of a drawing that are in files. As in git, an empty file stands for a version that is not there. */
public final class Versions {
    private Versions() {}

    public static Optional<Document> read(Path file, Consumer<String> warnings) throws FileProblem {
        boolean absent = file.toString().matches("[/\\\\]dev[/\\\\]null|(?i:nul)")
                || (Files.isRegularFile(file) && file.toFile().length() == 0);
        return absent ? Optional.empty() : Optional.of(Formats.read(file, warnings));
    }

    /** The pages of a drawing with nothing on them. */
    public static Document emptied(Document document) {
        return new Document(
                document.pages().stream()
                        .map(page -> Page.of(page.setup(), List.of()))
                        .toList(),
                document.unknown());
    }

    /** {@code name} is for the message if they cannot be merged. */
    public static Merge merged(String name, Optional<Document> base, Document ours, Document theirs)
            throws FileProblem {
        try {
            return base.isPresent() ? Merge.of(base.get(), ours, theirs) : Merge.of(ours, theirs);
        } catch (RefusedException refusal) {
            throw new FileProblem(name, "the two versions cannot be merged. " + refusal.getMessage());
        }
    }

    /**
     * For edits in a window against a newer file. What saving for draw.io did to {@code saved} is in their version too,
     * and must not count as their edit.
     */
    public static Merge merged(String name, Document saved, boolean forDrawio, Document ours, Document theirs)
            throws FileProblem {
        if (!forDrawio) {
            return merged(name, Optional.of(saved), ours, theirs);
        }
        Document base = Formats.throughDrawio(saved);
        Merge rebased = merged(name, Optional.of(saved), ours, base);
        return merged(
                name, Optional.of(base), Resolution.choosing(rebased.document(), rebased.conflicts(), true), theirs);
    }
}
