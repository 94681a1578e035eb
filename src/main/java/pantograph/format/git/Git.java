package pantograph.format.git;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pantograph.format.io.FileProblem;

/** Runs git in one folder. No shell is involved, so names need no quoting. */
record Git(Path folder) {
    /** What it prints; empty if it fails. */
    Optional<byte[]> output(String... arguments) throws FileProblem {
        List<String> command = new ArrayList<>(List.of("git", "--literal-pathspecs", "-c", "core.quotePath=false"));
        command.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            try (InputStream output = process.getInputStream()) {
                byte[] bytes = output.readAllBytes();
                return process.waitFor() == 0 ? Optional.of(bytes) : Optional.empty();
            }
        } catch (IOException e) {
            throw new FileProblem(folder.toString(), "git could not be run here; is it installed?");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** Without the last line break. */
    Optional<String> text(String... arguments) throws FileProblem {
        return output(arguments).map(bytes -> new String(bytes, StandardCharsets.UTF_8).replaceFirst("\r?\n\\z", ""));
    }
}
