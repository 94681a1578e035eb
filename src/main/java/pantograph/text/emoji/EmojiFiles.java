package pantograph.text.emoji;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files of emoji fonts by their names, since Java does not tell where an installed font is. */
final class EmojiFiles {
    private static final Pattern NAME = Pattern.compile("(?i).*(emoji|seguiemj|noto.?colr).*\\.(ttf|ttc|otf)");
    private static final int DEEPEST = 4;

    private EmojiFiles() {}

    /** The user's own come first. */
    static List<Path> find() {
        String home = System.getProperty("user.home");
        return Stream.of(
                        home + "/.local/share/fonts",
                        home + "/.fonts",
                        home + "/Library/Fonts",
                        "/usr/local/share/fonts",
                        "/usr/share/fonts",
                        "/System/Library/Fonts",
                        Objects.requireNonNullElse(System.getenv("WINDIR"), "/Windows") + "/Fonts")
                .flatMap(folder -> in(new File(folder), DEEPEST))
                .toList();
    }

    private static Stream<Path> in(File folder, int depth) {
        File[] files = depth == 0 ? null : folder.listFiles();
        return files == null
                ? Stream.empty()
                : Stream.of(files)
                        .sorted()
                        .flatMap(file -> NAME.matcher(file.getName()).matches()
                                ? Stream.of(file.toPath())
                                : in(file, depth - 1));
    }
}
