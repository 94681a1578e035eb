package pantograph.ui.file;

import java.awt.Component;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.drawio.DrawioReader;
import pantograph.tool.Notices;
import pantograph.ui.look.Dialogs;
import pantograph.ui.system.Preferences;

/** Tells what a file that has just been opened has lost, or shows differently. */
record OpeningWarnings(Component owner, Preferences preferences, Notices notices) {
    private static final String TOLD = "files.told";
    private static final int MOST_TOLD = 100;

    /** A draw.io file is opened day after day, so each way in which such files look different here is a dialog only once. */
    void tell(OpenedFile opened, String name) {
        if (opened.imported() || opened.warnings().isEmpty() || !DrawioReader.isSourceOf(opened.document())) {
            opened.tellWarnings(owner, name);
            return;
        }
        List<String> known = preferences.text(TOLD, "").lines().toList();
        if (known.containsAll(opened.warnings())) {
            notices.tell("Some of this looks different than in draw.io: "
                    + opened.warnings().get(0) + ".");
            return;
        }
        preferences.put(
                TOLD,
                Stream.concat(opened.warnings().stream(), known.stream())
                        .distinct()
                        .limit(MOST_TOLD)
                        .collect(Collectors.joining("\n")));
        Dialogs.inform(
                owner,
                "Some of this looks different than in draw.io",
                "Saving keeps all of it in " + name + ".\n\n" + Dialogs.listed(opened.warnings()));
    }
}
