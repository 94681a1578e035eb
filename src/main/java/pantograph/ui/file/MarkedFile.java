package pantograph.ui.file;

import java.awt.Component;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pantograph.compare.Versions;
import pantograph.format.Formats;
import pantograph.format.git.GitFile;
import pantograph.format.io.FileProblem;
import pantograph.format.io.FileVersion;
import pantograph.format.io.Source;
import pantograph.model.Document;
import pantograph.scene.Scene;
import pantograph.ui.look.Dialogs;
import pantograph.ui.system.Background;

/** A file that git has merged as text and left with conflict markers. It can be merged again, by shape. */
public final class MarkedFile {
    private MarkedFile() {}

    /**
     * Offers that for a file that did not open. {@code then} gets the merged drawing, with the version of the file that it
     * is to replace. If git does not have the versions, {@code refuse} runs.
     */
    public static void offer(Component owner, Path path, Runnable refuse, Consumer<OpenedFile> then) {
        Background.reading(
                () -> new GitFile(path).stages(),
                found -> found.ifPresentOrElse(stages -> ask(owner, path, stages, then), refuse),
                unreadable -> refuse.run());
    }

    private static void ask(Component owner, Path path, GitFile.Stages stages, Consumer<OpenedFile> then) {
        String answer = Dialogs.ask(
                owner,
                "Merge “" + path.getFileName() + "” properly?",
                "git merged this file as text, and left conflict markers in it. Pantograph can merge git's three versions shape by shape. The file stays as it is until you save.",
                "Merge",
                "Cancel");
        if (answer.equals("Merge")) {
            Background.reading(
                    () -> merged(path, stages),
                    then,
                    problem ->
                            Dialogs.error(owner, "The versions were not merged", String.valueOf(problem.getMessage())));
        }
    }

    private static OpenedFile merged(Path path, GitFile.Stages stages) throws FileProblem {
        FileVersion version = FileVersion.of(path);
        Optional<Document> base =
                stages.base().isPresent() ? Optional.of(read(stages.base().orElseThrow())) : Optional.empty();
        Formats.Reading ours = Formats.read(stages.ours(), warning -> {});
        Document merged = Versions.merged(path.toString(), base, ours.document(), read(stages.theirs()))
                .document();
        return new OpenedFile(merged, ours.imported(), Scene.of(merged.pages().get(0)), version, List.of());
    }

    private static Document read(Source source) throws FileProblem {
        return Formats.read(source, warning -> {}).document();
    }
}
