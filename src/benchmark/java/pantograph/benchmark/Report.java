package pantograph.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import pantograph.geometry.Numbers;

/** Prints the results as the rows of a Markdown table. */
final class Report {
    private Report() {}

    static void header() {
        System.out.printf(
                "%d cores, Java %s, %s %s%n%n",
                Runtime.getRuntime().availableProcessors(),
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"));
        System.out.println("| Work | Pantograph | Compared with | Ratio | Goal |\n| --- | --- | --- | --- | --- |");
    }

    /** {@code goal} is the least ratio of theirs to ours, or 0 for none. */
    static void row(String work, double ours, String peer, double theirs, String unit, double goal) {
        double ratio = theirs / ours;
        System.out.printf(
                "| %s | %s %s | %s %s %s | %s× | %s |%n",
                work,
                figure(ours),
                unit,
                peer,
                figure(theirs),
                unit,
                figure(ratio),
                goal == 0 ? "" : Numbers.display(goal, 2) + "×: " + (ratio >= goal ? "met" : "**missed**"));
    }

    static void row(String work, double ours, String unit) {
        System.out.printf("| %s | %s %s | | | |%n", work, figure(ours), unit);
    }

    static void row(String work, Interaction.Frames frames) {
        row(work + exactAfter(frames), frames.slow(), "ms");
    }

    static String exactAfter(Interaction.Frames frames) {
        return " (exact after " + figure(frames.exact()) + " ms)";
    }

    static void skipped(String work, String why) {
        System.out.printf("| %s | not measured: %s | | | |%n", work, why);
    }

    private static String figure(double value) {
        return new BigDecimal(value)
                .round(new MathContext(value >= 100 ? 3 : 2))
                .stripTrailingZeros()
                .toPlainString();
    }
}
