package pantograph.stencil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Arithmetic;
import pantograph.geometry.Box;
import pantograph.geometry.Formula;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathCommands;

/** The formulas of a catalogue entry, read once. A drawing may have the shape in a hundred thousand sizes. */
final class Recipe {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final char ELLIPSE = 'O';
    private static final char RECTANGLE = 'R';

    /** A path command with its numbers, or a letter with the values of which it is the least. */
    private record Step(char name, List<Formula> formulas) {}

    final Set<String> traits;
    final Vec usualSize;
    final List<Point> pins;

    private final List<Step> letters = new ArrayList<>();
    private final Map<String, List<Step>> parts = new HashMap<>();
    private final List<Formula> textEdges;
    private final String detail;

    Recipe(Map<String, String> fields) {
        traits = Set.copyOf(words(fields.getOrDefault("is", "")));
        double[] size = constants(fields.getOrDefault("size", "120 60"));
        usualSize = new Vec(size[0], size[1]);
        double[] shares = constants(fields.getOrDefault("pins", ""));
        pins = IntStream.range(0, shares.length / 2)
                .mapToObj(i -> new Point(shares[2 * i], shares[2 * i + 1]))
                .toList();
        textEdges = formulas(words(fields.getOrDefault("text", "0 0 w h")));
        detail = fields.getOrDefault("detail", "");
        fields.forEach((name, text) -> {
            if (name.length() == 1) {
                letters.add(new Step(name.charAt(0), formulas(words(text))));
            } else if (Set.of("body", "shade", "lines", "dashed", "solid").contains(name)) {
                parts.put(name, steps(words(text)));
            }
        });
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(SPACES.split(text.strip(), -1));
    }

    private static List<Formula> formulas(List<String> words) {
        return words.stream().map(Arithmetic::read).toList();
    }

    private static double[] constants(String text) {
        return values(formulas(words(text)), new double[Formula.LETTERS]);
    }

    /** As in SVG, numbers without a command of their own repeat the last one. */
    private static List<Step> steps(List<String> words) {
        List<Step> steps = new ArrayList<>();
        char command = 'M';
        for (int at = 0; at < words.size(); ) {
            command = Character.isUpperCase(words.get(at).charAt(0))
                    ? words.get(at++).charAt(0)
                    : command == 'M' || command == 'Z' ? 'L' : command;
            int count = command == ELLIPSE ? 4 : command == RECTANGLE ? 5 : PathCommands.numbersOf(command);
            steps.add(new Step(command, formulas(words.subList(at, at + count))));
            at += count;
        }
        return steps;
    }

    private static double[] values(List<Formula> formulas, double[] letters) {
        double[] values = new double[formulas.size()];
        for (int i = 0; i < values.length; i++) {
            double value = formulas.get(i).valueFor(letters);
            // A formula fails only by dividing by a size of 0, where nothing shows anyway.
            values[i] = Math.abs(value) <= Numbers.LARGEST ? value : 0;
        }
        return values;
    }

    /** From a to z. A chosen detail takes the place of its letter's first formula. */
    double[] lettersFor(Vec size, @Nullable Double chosenDetail) {
        double[] known = new double[Formula.LETTERS];
        Arrays.fill(known, Double.NaN);
        known['w' - 'a'] = size.x();
        known['h' - 'a'] = size.y();
        for (Step letter : letters) {
            double[] limits = values(letter.formulas, known);
            double least = chosenDetail != null && detail.indexOf(letter.name) == 0 ? chosenDetail : limits[0];
            for (int i = 1; i < limits.length; i++) {
                least = Math.min(least, limits[i]);
            }
            known[letter.name - 'a'] = least;
        }
        return known;
    }

    Box textArea(double[] known) {
        double[] edges = values(textEdges, known);
        return Box.spanning(new Point(edges[0], edges[1]), new Point(edges[2], edges[3]));
    }

    Outline part(String name, double[] known) {
        List<Step> steps = parts.get(name);
        if (steps == null) {
            return Outline.EMPTY;
        }
        PathCommands path = new PathCommands();
        for (Step step : steps) {
            double[] n = values(step.formulas, known);
            switch (step.name) {
                case ELLIPSE ->
                    path.add(Outline.ellipse(new Box(n[0] - n[2], n[1] - n[3], n[0] + n[2], n[1] + n[3]), 4));
                case RECTANGLE -> path.add(Outline.rectangle(Box.sized(n[0], n[1], n[2], n[3]), n[4]));
                default -> path.run(step.name, false, n);
            }
        }
        return path.build();
    }
}
