package pantograph.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;

/** A real git repository that knows nothing of the user's settings, with this build as {@code pantograph} on its path. */
public record Repository(Path folder) {
    public record Result(int status, String output) {}

    public static Repository in(Path parent) throws IOException {
        Repository repository = new Repository(Files.createDirectories(parent.resolve("my repository")));
        Path launcher = Files.createDirectories(parent.resolve("bin")).resolve("pantograph");
        Files.writeString(
                launcher,
                "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 -cp '%s' pantograph.cli.Main \"$@\"\n"
                        .formatted(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                System.getProperty("java.class.path")));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        repository.must("git init -q -b main && git config user.name Test && git config user.email test@example.org");
        return repository;
    }

    public Result run(String script) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        shell.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
        shell.environment().put("GIT_CONFIG_NOSYSTEM", "1");
        shell.environment()
                .merge("PATH", folder.resolveSibling("bin").toString(), (path, bin) -> bin + File.pathSeparator + path);
        Process process = shell.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.onExit().join().exitValue(), output);
    }

    public String must(String script) throws IOException {
        Result result = run(script);
        assertThat(result.status).as(result.output).isZero();
        return result.output;
    }

    public Path commit(String name, Document document, String message) throws IOException, FileProblem {
        Formats.save(document, folder.resolve(name));
        must("git add -A && git commit -q -m '" + message + "'");
        return folder.resolve(name);
    }

    /** Commits the base, then theirs on the branch "side", then ours on "main". */
    public Path diverge(String name, Document base, Document ours, Document theirs) throws IOException, FileProblem {
        commit(name, base, "Begin");
        must("git checkout -q -b side");
        commit(name, theirs, "Their work");
        must("git checkout -q main");
        return commit(name, ours, "My work");
    }
}
