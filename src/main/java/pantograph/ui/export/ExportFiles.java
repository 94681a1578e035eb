package pantograph.ui.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JFrame;
import pantograph.format.Formats;
import pantograph.format.io.ExportOptions;
import pantograph.model.Document;
import pantograph.tool.control.Controller;
import pantograph.ui.file.DrawingFile;
import pantograph.ui.file.FileChoosers;
import pantograph.ui.look.Dialogs;
import pantograph.ui.system.Background;
import pantograph.ui.system.Preferences;

/** Asks where an export of the drawing in {@code file} is to go, and writes it in the background. */
record ExportFiles(JFrame owner, Controller controller, DrawingFile file, Preferences preferences) {
    /** False if the user backs out. */
    boolean export(Document document, ExportOptions options, String formatTitle, String suffix) {
        Path usual = file.suggestion(suffix);
        Path target = new FileChoosers(owner, preferences)
                .toWrite(
                        "Export " + formatTitle,
                        formatTitle + " files",
                        List.of(suffix),
                        file.isHome(usual) ? file.suggestion("-export" + suffix) : usual)
                .orElse(null);
        if (target == null) {
            return false;
        }
        List<Path> files = options.page() == null ? Formats.filesForAllPages(document, target) : List.of(target);
        boolean agreed = mayWrite(files);
        if (agreed) {
            write(
                    document,
                    options,
                    target,
                    files.size() == 1 ? String.valueOf(target.getFileName()) : files.size() + " files");
        }
        return agreed;
    }

    private boolean mayWrite(List<Path> files) {
        if (files.stream().anyMatch(file::isHome)) {
            Dialogs.error(
                    owner,
                    "“" + file.name() + "” is the drawing that is open",
                    "An export would replace it with a part of itself. Choose another name, or use Save to update it.");
            return false;
        }
        long taken = files.stream().filter(Files::exists).count();
        return files.size() == 1
                || taken == 0
                || Dialogs.ask(
                                owner,
                                "Replace the numbered files?",
                                "Files with " + (taken == files.size() ? "these names" : "some of these names")
                                        + " are already in " + files.get(0).getParent() + ".",
                                "Replace",
                                "Cancel")
                        .equals("Replace");
    }

    private void write(Document document, ExportOptions options, Path target, String name) {
        Background.onFile(
                () -> {
                    List<String> losses = new ArrayList<>();
                    if (options.page() == null) {
                        Formats.exportAllPages(document, options, target, losses::add);
                    } else {
                        Formats.export(document, options, target, losses::add);
                    }
                    return losses.stream()
                            .map(loss -> loss.replace(target + ": ", ""))
                            .toList();
                },
                losses -> tell(name, losses),
                problem -> Dialogs.error(owner, "The drawing was not exported", String.valueOf(problem.getMessage())));
    }

    private void tell(String name, List<String> losses) {
        if (losses.isEmpty()) {
            controller.bench().notices().tell("Exported " + name + ".");
        } else {
            Dialogs.inform(owner, "Exported " + name + ", with changes", Dialogs.listed(losses));
        }
    }
}
