package pantograph.benchmark;

import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.model.Document;
import pantograph.scene.Scene;
import pantograph.ui.system.UserFolders;

/** Whole processes: converting beside rsvg-convert, and starting beside a bare FlatLaf window. */
final class ProcessBenchmark {
    private static final int ROUNDS = 7;
    private static final int BLOCK = 4;
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR = Path.of("target", "pantograph.jar").toString();

    private static final String OPTIONS = "@" + Path.of("installer", "java.options");

    private final Path folder = Path.of("target", "benchmark");

    void converting() throws IOException, FileProblem {
        Files.createDirectories(folder);
        if (!succeeds(List.of("time", "-o", "/dev/null", "rsvg-convert", "--version"))) {
            Report.skipped("Convert", "it needs rsvg-convert and GNU time");
            return;
        }
        compare("100,000 mixed", Scenes.mixed(100_000), 1);
        compare("100,000 nested", Scenes.nested(100_000), 0);
    }

    private void compare(String name, Document document, double svgGoal) throws IOException, FileProblem {
        Box ink = Scene.of(document.pages().get(0)).inkBounds();
        Box area = Box.around(ink.centre().roundedTo(1), Math.ceil(ink.longerSide() / 2));
        Path drawing = folder.resolve("scene.panto.json");
        Formats.save(document, drawing);
        Path svg = Files.writeString(folder.resolve("scene.svg"), SvgTwin.of(document, area));
        Path ourPng = folder.resolve("ours.png");
        Path theirPng = folder.resolve("theirs.png");
        List<String> options = List.of(
                ourPng.toString(),
                "--width",
                "1920",
                "--area=" + area.minX() + "," + area.minY() + "," + area.width() + "," + area.height());
        Cost theirs = Cost.of(List.of("rsvg-convert", "-w", "1920", svg.toString(), "-o", theirPng.toString()));
        Cost ours = Cost.of(with(List.of("bash", "installer/run", "convert", drawing.toString()), options));
        Report.row(
                "`convert` " + name + " to PNG, by `installer/run`",
                ours.millis,
                "rsvg-convert",
                theirs.millis,
                "ms",
                3);
        Report.row("Its memory", ours.megabytes, "rsvg-convert", theirs.megabytes, "MB", 1);
        Report.row(
                "The same from its SVG",
                Cost.of(with(List.of("bash", "installer/run", "convert", svg.toString()), options)).millis,
                "rsvg-convert",
                theirs.millis,
                "ms",
                svgGoal);
        Report.row(
                "The drawing by `java -jar`",
                Cost.of(with(List.of(JAVA, "-jar", JAR, "convert", drawing.toString()), options)).millis,
                "rsvg-convert",
                theirs.millis,
                "ms",
                0);
        Report.row(
                "Difference from librsvg's picture, " + name,
                difference(ImageIO.read(ourPng.toFile()), ImageIO.read(theirPng.toFile())),
                "the limit:",
                6,
                "of 255",
                1);
    }

    /** On white, averaged over blocks of 4 by 4 pixels, then over the channels of the blocks that have ink. */
    private static double difference(BufferedImage ours, BufferedImage theirs) {
        double sum = 0;
        int inked = 0;
        for (int y = 0; y + BLOCK <= Math.min(ours.getHeight(), theirs.getHeight()); y += BLOCK) {
            for (int x = 0; x + BLOCK <= ours.getWidth(); x += BLOCK) {
                double[] a = block(ours, x, y);
                double[] b = block(theirs, x, y);
                if (IntStream.range(0, 3).anyMatch(i -> Math.min(a[i], b[i]) < 250)) {
                    sum += IntStream.range(0, 3)
                                    .mapToDouble(i -> Math.abs(a[i] - b[i]))
                                    .sum()
                            / 3;
                    inked++;
                }
            }
        }
        return sum / inked;
    }

    private static double[] block(BufferedImage image, int x, int y) {
        double[] mean = new double[3];
        for (int argb : image.getRGB(x, y, BLOCK, BLOCK, null, 0, BLOCK)) {
            for (int i = 0; i < 3; i++) {
                mean[i] += (255 + (((argb >> (8 * i)) & 0xff) - 255) * (argb >>> 24) / 255.0) / (BLOCK * BLOCK);
            }
        }
        return mean;
    }

    /** As the editor does it: in a process that has just started, with nothing compiled yet. */
    void opening() throws IOException, FileProblem {
        Path drawing = Files.createDirectories(folder).resolve("connected.panto.json");
        Formats.save(Scenes.realistic(5000), drawing);
        List<Double> first = new ArrayList<>();
        List<Double> all = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Process process = new ProcessBuilder(
                            JAVA,
                            OPTIONS,
                            "-cp",
                            System.getProperty("java.class.path"),
                            OpenProbe.class.getName(),
                            drawing.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            List<Double> times =
                    process.inputReader().lines().map(Double::valueOf).toList();
            first.add(times.get(0));
            all.add(times.get(1));
        }
        Report.row(
                "First picture of 5,000 labelled shapes and 5,000 connectors",
                Timing.percentile(first, 0.5),
                "all routes:",
                Timing.percentile(all, 0.5),
                "ms",
                10);
    }

    /** Both get the same libraries and probe. The editor also gets the options and class archive of {@code installer/run}. */
    void starting() throws IOException {
        if (GraphicsEnvironment.isHeadless()) {
            Report.skipped("Start", "there is no display");
            return;
        }
        Files.createDirectories(folder);
        Path probe = folder.resolve("probe.jar");
        String probeClass = StartProbe.class.getName().replace('.', '/') + ".class";
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", probe.toString(), "-C", "target/test-classes", probeClass);
        List<String> run = List.of(
                "-D" + UserFolders.OVERRIDE + "=" + folder.resolve("home"),
                "-cp",
                JAR + File.pathSeparator + probe,
                StartProbe.class.getName());
        double bare = startTime(with(with(List.of(JAVA), run), List.of("bare")));
        Path archive = folder.resolve("editor.jsa");
        Path classes = folder.resolve("editor.txt");
        startTime(with(List.of(JAVA, OPTIONS, "-XX:DumpLoadedClassList=" + classes), run), 1);
        if (!succeeds(List.of(
                JAVA,
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classes,
                "-XX:SharedArchiveFile=" + archive,
                "-cp",
                JAR + File.pathSeparator + probe))) {
            throw new IOException("the class archive could not be made");
        }
        Report.row(
                "Start to a usable window, as by `installer/run`",
                startTime(with(List.of(JAVA, OPTIONS, "-XX:SharedArchiveFile=" + archive), run)),
                "a bare FlatLaf window",
                bare,
                "ms",
                1 / 1.4);
        Report.row(
                "The same as by `java -jar`",
                startTime(with(List.of(JAVA), run)),
                "a bare FlatLaf window",
                bare,
                "ms",
                0);
    }

    private static double startTime(List<String> command) throws IOException {
        return startTime(command, ROUNDS);
    }

    private static double startTime(List<String> command, int rounds) throws IOException {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < rounds; i++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            if (process.getInputStream().read() < 0) {
                throw new IOException("no window came up: " + command);
            }
            times.add((System.nanoTime() - start) / 1e6);
            process.onExit().join();
        }
        return Timing.percentile(times, 0.5);
    }

    private static List<String> with(List<String> first, List<String> more) {
        return Stream.concat(first.stream(), more.stream()).toList();
    }

    /** The medians of a command's time and of its peak of resident memory, as GNU time gives that. */
    private record Cost(double millis, double megabytes) {
        static Cost of(List<String> command) throws IOException {
            Path peak = Path.of("target", "benchmark", "peak.txt");
            List<Double> times = new ArrayList<>();
            List<Double> peaks = new ArrayList<>();
            for (int round = 0; round <= ROUNDS; round++) {
                times.add(Timing.once(() -> {
                    if (!succeeds(with(List.of("time", "-f", "%M", "-o", peak.toString()), command))) {
                        throw new IllegalStateException("failed: " + command);
                    }
                }));
                peaks.add(Double.parseDouble(Files.readString(peak).strip()) / 1000);
            }
            return new Cost(Timing.percentile(times.subList(1, times.size()), 0.5), Timing.percentile(peaks, 0.5));
        }
    }

    private static boolean succeeds(List<String> command) {
        try {
            return new ProcessBuilder(command)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .redirectError(ProcessBuilder.Redirect.INHERIT)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
