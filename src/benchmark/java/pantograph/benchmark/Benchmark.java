package pantograph.benchmark;

import java.io.IOException;
import java.util.function.Predicate;
import pantograph.format.io.FileProblem;
import pantograph.ui.look.Theme;

/** Runs the parts named in the argument: any of canvas, components, connected, convert, merge, mixed, open, snap, source and start, or all. */
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] args) throws IOException, FileProblem {
        Predicate<String> wanted = part -> args[0].equals("all") || args[0].contains(part);
        Report.header();
        // The processes go first, while this one is still small and quiet.
        if (wanted.test("start")) {
            new ProcessBenchmark().starting();
        }
        if (wanted.test("convert")) {
            new ProcessBenchmark().converting();
        }
        if (wanted.test("open")) {
            new ProcessBenchmark().opening();
        }
        if (wanted.test("components")) {
            Theme.install(false);
            new ComponentBenchmark().run();
        }
        if (wanted.test("source")) {
            Theme.install(false);
            new SourceBenchmark().run();
        }
        if (wanted.test("snap")) {
            new SnapBenchmark().run();
        }
        if (wanted.test("merge")) {
            new MergeBenchmark().run();
        }
        if (wanted.test("mixed")) {
            Theme.install(false);
            new MixedBenchmark().run();
        }
        if (wanted.test("connected")) {
            Theme.install(false);
            new CanvasBenchmark().runConnected();
        }
        if (wanted.test("canvas")) {
            Theme.install(false);
            new CanvasBenchmark().run();
        }
        System.exit(0);
    }
}
