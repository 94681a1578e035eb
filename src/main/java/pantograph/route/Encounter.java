package pantograph.route;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How two orthogonal routes get past each other. Where runs of theirs lie side by side, either could be put on the
 * left; this finds the order with the fewest crossings. Choosing routes and moving runs apart both rely on it, so what
 * is planned is what is drawn.
 */
final class Encounter {
    // What each fault is worth, as a length.
    static final double CROSSING = 240;
    private static final double ONE_LINE = 400;
    private static final double ONE_CORNER = 250;
    private static final double ONE_SIDE = 10;
    private static final double SIDE_BY_SIDE = 6;

    private static final double LEAST_APART = 5;
    private static final int MOST_UNDECIDED = 6;

    private record Contact(int run, int otherRun) {}

    private final Course one;
    private final Course other;

    /** For each number of the one course and each of the other, the sign of their difference once runs have moved. */
    private final byte[] signs;

    private final List<Contact> contacts = new ArrayList<>();
    private final List<Contact> undecided = new ArrayList<>();

    /** The end of each that is on a common trunk; null if they have none. */
    private @Nullable Contact trunk;

    /** Runs that leave one fixed point in different ways, as wires leave a junction. They only touch. */
    private final List<Contact> partings = new ArrayList<>();

    private int crossings;

    Encounter(Course one, Course other) {
        this.one = one;
        this.other = other;
        signs = new byte[one.at.length * other.at.length];
        for (int i = 0; i < one.at.length; i++) {
            // Only numbers along the same axis are ever compared.
            for (int j = one.isLevel(i) == other.isLevel(0) ? 0 : 1; j < other.at.length; j += 2) {
                setSign(i, j, signOf(one.at[i] - other.at[j]));
            }
        }
        findTrunk();
        for (int i = 1; i <= one.runs(); i++) {
            for (int j = one.isLevel(i) == other.isLevel(1) ? 1 : 2; j <= other.runs(); j += 2) {
                if (one.isBeside(i, other, j)
                        && !isOnTrunk(i, j)
                        && (partings.isEmpty() || !partings.contains(new Contact(i, j)))) {
                    add(new Contact(i, j));
                }
            }
        }
        decide();
    }

    private static int signOf(double difference) {
        return difference >= Corners.SLACK ? 1 : difference <= -Corners.SLACK ? -1 : 0;
    }

    private int sign(int number, int otherNumber) {
        return signs[number * other.at.length + otherNumber];
    }

    private void setSign(int number, int otherNumber, int sign) {
        signs[number * other.at.length + otherNumber] = (byte) sign;
    }

    /** Routes from one fixed point to different ones are branches of a tree, and stay together for two runs. */
    private void findTrunk() {
        int found = 0;
        for (int ends = 0; ends < 4; ends++) {
            boolean atStart = ends < 2;
            boolean otherAtStart = ends % 2 == 0;
            Terminal end = one.terminal(atStart);
            Terminal otherEnd = other.terminal(otherAtStart);
            if (!end.floats() && !otherEnd.floats() && end.anchor().distanceTo(otherEnd.anchor()) < Corners.SLACK) {
                found++;
                Contact runs = new Contact(one.outerRun(atStart), other.outerRun(otherAtStart));
                boolean together = one.side(atStart) == other.side(otherAtStart);
                trunk = together && end.stub() == otherEnd.stub() ? runs : null;
                if (!together) {
                    partings.add(runs);
                }
            }
        }
        trunk = found == 1 ? trunk : null;
    }

    private boolean isOnTrunk(int run, int otherRun) {
        return trunk != null && Math.abs(run - trunk.run) <= 1 && Math.abs(otherRun - trunk.otherRun) <= 1;
    }

    private void add(Contact contact) {
        contacts.add(contact);
        boolean canBeLess = other.high(contact.otherRun) - one.low(contact.run) >= LEAST_APART;
        boolean canBeMore = one.high(contact.run) - other.low(contact.otherRun) >= LEAST_APART;
        if (canBeLess != canBeMore) {
            setSign(contact.run, contact.otherRun, canBeLess ? -1 : 1);
        } else if (canBeLess) {
            undecided.add(contact);
            setSign(contact.run, contact.otherRun, sign(contact.run, contact.otherRun) > 0 ? 1 : -1);
        }
    }

    /** Tries every order. Of equally good ones, it takes that which moves least. */
    private void decide() {
        crossings = countCrossings();
        if (crossings == 0 || undecided.isEmpty()) {
            return;
        }
        // In an order that does not depend on the way that the routes point, so that many twins nest alike.
        undecided.sort((a, b) -> one.isLevel(a.run) != one.isLevel(b.run)
                ? (one.isLevel(a.run) ? -1 : 1)
                : Double.compare(one.at[b.run], one.at[a.run]));
        int best = 0;
        double least = crossings;
        for (int swaps = 1; swaps < 1 << Math.min(undecided.size(), MOST_UNDECIDED); swaps++) {
            double moved = swap(swaps);
            double cost = countCrossings() + moved / 1000;
            if (cost < least - Corners.TINY) {
                least = cost;
                best = swaps;
            }
            swap(swaps);
        }
        swap(best);
        crossings = (int) least;
    }

    /** Turns round the undecided contacts whose bits are set, and tells how far apart their runs are. */
    private double swap(int which) {
        double distance = 0;
        for (int bit = 0; which >> bit != 0; bit++) {
            if ((which >> bit) % 2 == 1) {
                Contact contact = undecided.get(bit);
                setSign(contact.run, contact.otherRun, -sign(contact.run, contact.otherRun));
                distance += Math.abs(one.at[contact.run] - other.at[contact.otherRun]);
            }
        }
        return distance;
    }

    private int countCrossings() {
        int count = 0;
        for (int i = 1; i <= one.runs(); i++) {
            for (int j = one.isLevel(i) == other.isLevel(1) ? 2 : 1; j <= other.runs(); j += 2) {
                if (sign(i, j - 1) * sign(i, j + 1) < 0 && sign(i - 1, j) * sign(i + 1, j) < 0) {
                    count++;
                }
            }
        }
        return count;
    }

    /** -1 if a run must be kept at a lesser number than the other route's, 1 if at a greater, 0 if it does not matter. */
    int order(int run, int otherRun) {
        return contacts.contains(new Contact(run, otherRun)) && (overlap(run, otherRun) || partsCorners(run, otherRun))
                ? sign(run, otherRun)
                : 0;
    }

    private boolean overlap(int run, int otherRun) {
        return Math.abs(sign(run - 1, otherRun - 1)
                        + sign(run - 1, otherRun + 1)
                        + sign(run + 1, otherRun - 1)
                        + sign(run + 1, otherRun + 1))
                < 4;
    }

    /** Corners that point at each other are parted by one of their two pairs of runs, the one that is freer to move. */
    private boolean partsCorners(int run, int otherRun) {
        for (Contact legs : contacts) {
            if (Math.abs(legs.run - run) == 1
                    && Math.abs(legs.otherRun - otherRun) == 1
                    && !overlap(legs.run, legs.otherRun)
                    && stiffness(run, otherRun) < stiffness(legs.run, legs.otherRun)) {
                return true;
            }
        }
        return false;
    }

    private int stiffness(int run, int otherRun) {
        return (sign(run, otherRun) == 0 ? 8 : 0)
                + (one.isOuter(run) ? 2 : 0)
                + (other.isOuter(otherRun) ? 2 : 0)
                + (one.isLevel(run) ? 1 : 0);
    }

    /** What two routes are in each other's way, as a length. Most have no runs side by side, and can only cross. */
    static double cost(Course one, Course other) {
        double[] a = one.at;
        double[] b = other.at;
        int crossings = 0;
        for (int i = 1; i <= one.runs(); i++) {
            for (int j = 1; j <= other.runs(); j++) {
                if (one.isLevel(i) != other.isLevel(j)) {
                    crossings += signOf(a[i] - b[j - 1]) * signOf(a[i] - b[j + 1]) < 0
                                    && signOf(a[i - 1] - b[j]) * signOf(a[i + 1] - b[j]) < 0
                            ? 1
                            : 0;
                } else if (one.isBeside(i, other, j)) {
                    return new Encounter(one, other).cost();
                }
            }
        }
        return CROSSING * crossings;
    }

    private double cost() {
        double cost = CROSSING * crossings;
        for (Contact contact : contacts) {
            if (overlap(contact.run, contact.otherRun)) {
                cost += costOfPassing(contact.run, contact.otherRun);
            }
        }
        return cost;
    }

    private double costOfPassing(int run, int otherRun) {
        double room = Math.max(other.high(otherRun) - one.low(run), one.high(run) - other.low(otherRun));
        double cost = room < LEAST_APART ? ONE_LINE : SIDE_BY_SIDE + 10 * Math.max(0, Lanes.SPACING - room);
        for (int ends = 0; ends < 4; ends++) {
            boolean atStart = ends < 2;
            boolean otherAtStart = ends % 2 == 0;
            if (run == one.outerRun(atStart)
                    && otherRun == other.outerRun(otherAtStart)
                    && one.side(atStart) == other.side(otherAtStart)
                    && one.terminal(atStart)
                            .box()
                            .equals(other.terminal(otherAtStart).box())) {
                cost += one.endsOnCorner(atStart) ? ONE_CORNER : ONE_SIDE;
            }
        }
        return cost;
    }
}
