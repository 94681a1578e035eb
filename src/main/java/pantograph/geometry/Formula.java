package pantograph.geometry;

import org.jspecify.annotations.Nullable;

/** Arithmetic that has been read once, and can be worked out for many values of its letters. */
public final class Formula {
    /** The letters are a to z. */
    public static final int LETTERS = 26;

    private static final char NUMBER = '#';
    private static final char LETTER = 'a';

    private final char operation;
    private final double number;
    private final @Nullable Formula left;
    private final @Nullable Formula right;

    private Formula(char operation, double number, @Nullable Formula left, @Nullable Formula right) {
        this.operation = operation;
        this.number = number;
        this.left = left;
        this.right = right;
    }

    static Formula number(double value) {
        return new Formula(NUMBER, value, null, null);
    }

    static Formula letter(char name) {
        return new Formula(LETTER, name - 'a', null, null);
    }

    /** {@code sign} is one of + - * /. */
    Formula with(char sign, Formula other) {
        return new Formula(sign, 0, this, other);
    }

    /** {@code letters} starts with the value of a. NaN if the formula could not be read. */
    public double valueFor(double[] letters) {
        if (left == null || right == null) {
            return operation == NUMBER ? number : letters[(int) number];
        }
        double first = left.valueFor(letters);
        double second = right.valueFor(letters);
        return switch (operation) {
            case '+' -> first + second;
            case '-' -> first - second;
            case '*' -> first * second;
            default -> first / second;
        };
    }
}
