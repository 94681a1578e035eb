package pantograph.ui.library;

import java.awt.Component;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pantograph.format.drawio.DrawioCopy;
import pantograph.format.drawio.ShapeCollector;
import pantograph.format.drawio.ShapeStore;
import pantograph.format.io.Limits;
import pantograph.tool.Notices;
import pantograph.ui.file.FileChoosers;
import pantograph.ui.look.Dialogs;
import pantograph.ui.system.Background;
import pantograph.ui.system.Preferences;

/** Asks for a copy of draw.io, and takes its shapes into the user's library. */
public record AddingDrawioShapes(Component owner, Preferences preferences, Notices notices) {
    private static final String TITLE = "Add Shapes from draw.io";
    private static final String CHOOSE = "Choose…";

    /** {@code then} runs once they are there. */
    public void start(Runnable then) {
        Background.run(
                DrawioCopy::installed,
                installed -> ask(installed.stream().findFirst()).ifPresent(copy -> add(copy, then)));
    }

    private Optional<Path> ask(Optional<Path> installed) {
        String detail =
                "The icons of AWS, Azure, Google, Kubernetes, Cisco and others are read from your own copy of draw.io, and stay under their owners' terms.\n\n"
                        + installed
                                .map(copy -> "There is one at " + copy + ".")
                                .orElse(
                                        "None is installed in a usual place. Choose its folder, its draw.war or its app.asar.");
        String answer = Dialogs.ask(
                owner,
                TITLE,
                detail,
                installed.isPresent() ? new String[] {"Add", CHOOSE, "Cancel"} : new String[] {CHOOSE, "Cancel"});
        return answer.equals(CHOOSE)
                ? new FileChoosers(owner, preferences).fileOrFolder(TITLE)
                : installed.filter(any -> answer.equals("Add"));
    }

    private void add(Path copy, Runnable then) {
        List<String> warnings = new ArrayList<>();
        notices.tell("Reading the shapes of draw.io…");
        Background.reading(
                () -> ShapeCollector.add(copy, ShapeStore.ofUser(), warnings::add),
                count -> {
                    notices.tell("Added " + Limits.grouped(count)
                            + " shapes. Drawings show them from the next time that they are opened.");
                    then.run();
                    if (!warnings.isEmpty()) {
                        Dialogs.inform(
                                owner,
                                "Some files were passed over",
                                warnings.stream().limit(5).collect(Collectors.joining("\n")));
                    }
                },
                problem -> Dialogs.error(owner, "No shapes were added", String.valueOf(problem.getMessage())));
    }
}
