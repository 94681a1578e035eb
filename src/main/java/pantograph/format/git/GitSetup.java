package pantograph.format.git;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pantograph.format.io.AtomicFile;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;

/** Makes one repository compare and merge drawings with Pantograph. It changes only what is not so already. */
public final class GitSetup {
    private static final List<String> PATTERNS = List.of("*.panto.json", "*.drawio");
    private static final String ATTRIBUTES = "diff=pantograph merge=pantograph";

    private GitSetup() {}

    /** {@code launcher} starts Pantograph in git's shell. Gives a sentence for each change. */
    public static List<String> run(Path folder, String launcher) throws FileProblem {
        Git git = new Git(folder);
        Path top = Path.of(git.text("rev-parse", "--show-toplevel")
                .orElseThrow(() ->
                        new FileProblem(folder.toString(), "this folder is not in the work tree of a git repository")));
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("merge.pantograph.name", "Pantograph drawings, merged by shape");
        settings.put("merge.pantograph.driver", launcher + " merge --name=%P %O %A %B");
        // A diff command would take the place of the helper through which git difftool starts any tool.
        settings.put(
                "diff.pantograph.command",
                "f() { case $GIT_EXTERNAL_DIFF in git-difftool--helper) git-difftool--helper \"$@\" ;; *) " + launcher
                        + " git-diff -- \"$@\" ;; esac; }; f");
        settings.put("diff.pantograph.textconv", launcher + " describe --or-text --");
        settings.put("difftool.pantograph.cmd", launcher + " compare -- \"$LOCAL\" \"$REMOTE\"");
        settings.put(
                "mergetool.pantograph.cmd",
                launcher + " --wait -- \"$MERGED\" && " + launcher + " check --exit-code -- \"$MERGED\"");
        settings.put("mergetool.pantograph.trustExitCode", "true");
        List<String> changes = new ArrayList<>();
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (!git.text("config", "--local", "--get", setting.getKey()).equals(Optional.of(setting.getValue()))) {

                if (git.output("config", "--local", "--replace-all", setting.getKey(), asArgument(setting.getValue()))
                        .isEmpty()) {
                    throw new FileProblem(top.toString(), "git could not change its configuration");
                }
                changes.add("Set " + setting.getKey() + " to: " + setting.getValue());
            }
        }
        changes.addAll(addAttributes(top.resolve(".gitattributes")));
        return changes;
    }

    /** On Windows, Java passes the quotes in an argument on unescaped. */
    private static String asArgument(String value) {
        return File.separatorChar == '\\' ? value.replace("\"", "\\\"") : value;
    }

    private static List<String> addAttributes(Path file) throws FileProblem {
        // One byte for a character keeps the file as it is in any encoding that git reads.
        String old = Files.exists(file) ? new String(Source.of(file).bytes(), StandardCharsets.ISO_8859_1) : "";
        List<String> present =
                old.lines().map(line -> line.strip().replaceAll("\\s+", " ")).toList();
        List<String> missing = PATTERNS.stream()
                .map(pattern -> pattern + " " + ATTRIBUTES)
                .filter(line -> !present.contains(line))
                .toList();
        if (!missing.isEmpty()) {
            String lineEnd = old.contains("\r\n") ? "\r\n" : "\n";
            String text = old
                    + (old.isEmpty() || old.endsWith("\n") ? "" : lineEnd)
                    + String.join(lineEnd, missing)
                    + lineEnd;
            AtomicFile.write(file, output -> output.write(text.getBytes(StandardCharsets.ISO_8859_1)));
        }
        return missing.stream().map(line -> "Added to " + file + ": " + line).toList();
    }
}
