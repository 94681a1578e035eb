package pantograph.stencil;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Arithmetic;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.Artwork;
import pantograph.model.Node;
import pantograph.model.Stencil;
import pantograph.model.Symbol;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** One shape of the catalogue, drawn from the formulas of its entry. The entry's fields are explained in the file. */
public final class Entry implements Stencil {
    private static final int MOST_CACHED = 256;
    private static final double CAPTION_HEIGHT = 26;
    private static final double DASH = 5;
    private static final int MOST_DASHES = 400;

    private final String id;
    private final String category;
    private final Map<String, String> fields;
    private final @Nullable Double chosenDetail;
    private final Map<Vec, Artwork> drawn = new ConcurrentHashMap<>();

    /** Split on first use, as the fields are still being read when an entry is made. */
    private volatile @Nullable Set<String> traits;

    /** {@code fields} keeps the file's order, as a formula may use the letters defined before it. */
    Entry(String id, String category, Map<String, String> fields) {
        this(id, category, fields, null);
    }

    private Entry(String id, String category, Map<String, String> fields, @Nullable Double chosenDetail) {
        this.chosenDetail = chosenDetail;
        this.id = id;
        this.category = category;
        this.fields = fields;
    }

    /** Empty if the entry lacks it. */
    public String field(String name) {
        return fields.getOrDefault(name, "");
    }

    private boolean is(String trait) {
        Set<String> known = traits;
        if (known == null) {
            known = Set.copyOf(words(field("is")));
            traits = known;
        }
        return known.contains(trait);
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return field("title");
    }

    public String category() {
        return category;
    }

    /** All that a search may match. */
    public String keywords() {
        return String.join(" ", title(), category, field("also"));
    }

    @Override
    public boolean leadsToStep() {
        return is("leading");
    }

    private Vec usualSize() {
        List<Double> size = numbers(fields.getOrDefault("size", "120 60"), Map.of());
        return new Vec(size.get(0), size.get(1));
    }

    /** A new node of the usual size, with any sample text; a first compartment or a container's title is bold. */
    public Node sample() {
        Node node = Node.of(id, new Symbol(this, usualSize().x(), usualSize().y()));
        String text = field("says").replace('|', '\n');
        RichText words = node.label().saying(text).text();
        int heading = is("compartments") ? Math.max(0, text.indexOf("\n--")) : 0;
        return node.withLabel(node.label()
                .withText(
                        heading == 0
                                ? words
                                : words.replace(
                                        0, heading, words.slice(0, heading).restyled(style -> style.withBold(true)))));
    }

    @Override
    public Artwork draw(double width, double height) {
        if (drawn.size() > MOST_CACHED) {
            drawn.clear();
        }
        return drawn.computeIfAbsent(
                new Vec(width, height),
                size -> new Artwork(
                        isRegular()
                                ? RegularShapes.of(field("corners").equals("star"), count(), size)
                                : part("body", size),
                        part("shade", size),
                        part("lines", size).plus(dashed(part("dashed", size))),
                        part("solid", size)));
    }

    /** One that has its own drawing keeps that until it is given another count. */
    private boolean isRegular() {
        return countsDetail() && (field("body").isEmpty() || count() != Integer.parseInt(field("n")));
    }

    private int count() {
        return (int) Math.round(Numbers.clamp(
                chosenDetail == null ? Integer.parseInt(field("n")) : chosenDetail, 3, RegularShapes.MOST_CORNERS));
    }

    @Override
    public boolean countsDetail() {
        return fields.containsKey("corners");
    }

    @Override
    public boolean isLifeSize() {
        return is("life-size");
    }

    @Override
    public boolean needsVersion2() {
        return isLifeSize() || isRegular();
    }

    private static Outline dashed(Outline lines) {
        List<Contour> dashes = new ArrayList<>();
        for (Segment line : lines.segments()) {
            int count = (int) Numbers.clamp(line.length() / (2 * DASH), 1, MOST_DASHES);
            double share = 1.0 / (2 * count - 1);
            for (int i = 0; i < count; i++) {
                dashes.add(Contour.through(
                        List.of(
                                line.start().towards(line.end(), 2 * i * share),
                                line.start().towards(line.end(), (2 * i + 1) * share)),
                        false));
            }
        }
        return new Outline(dashes);
    }

    @Override
    public OptionalDouble detail(double width, double height) {
        if (countsDetail()) {
            return OptionalDouble.of(count());
        }
        return field("detail").isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(requireNonNull(
                        letters(new Vec(width, height)).get(field("detail").charAt(0))));
    }

    @Override
    public String detailTitle() {
        return fields.getOrDefault("called", Stencil.super.detailTitle());
    }

    @Override
    public @Nullable Double chosenDetail() {
        return chosenDetail;
    }

    @Override
    public Entry withDetail(double length) {
        return new Entry(id, category, fields, Numbers.storable(Math.max(0, length)));
    }

    /** With numbers for letters that its formulas use but do not define. */
    public Entry withLetters(Map<String, Double> letters) {
        Map<String, String> more = new LinkedHashMap<>();
        letters.forEach((letter, value) -> more.put(letter, Numbers.display(value, 6)));
        more.putAll(fields);
        return letters.isEmpty() ? this : new Entry(id, category, more, chosenDetail);
    }

    /** A picture or a stretched drawing is made at its usual size and then mapped into the box. */
    private Affine artToBox(Vec size) {
        double sx = size.x() / usualSize().x();
        double sy = size.y() / usualSize().y();
        if (is("picture")) {
            double scale = Math.min(sx, sy);
            return Affine.scale(scale)
                    .thenTranslate(
                            (size.x() - scale * usualSize().x()) / 2,
                            (size.y() - scale * usualSize().y()) / 2);
        }
        return is("stretched") ? Affine.scale(sx, sy) : Affine.IDENTITY;
    }

    private Map<Character, Double> letters(Vec size) {
        Vec drawnSize = is("picture") || is("stretched") ? usualSize() : size;
        Map<Character, Double> letters = new HashMap<>(Map.of('w', drawnSize.x(), 'h', drawnSize.y()));
        fields.forEach((name, formulas) -> {
            if (name.length() == 1) {
                List<Double> limits = new ArrayList<>(numbers(formulas, letters));
                if (chosenDetail != null && name.equals(field("detail"))) {
                    limits.set(0, chosenDetail);
                }
                letters.put(name.charAt(0), Collections.min(limits));
            }
        });
        return letters;
    }

    private static List<Double> numbers(String formulas, Map<Character, Double> letters) {
        // A formula fails only by dividing by a size of 0, where nothing shows anyway.
        return words(formulas).stream()
                .map(formula -> Arithmetic.evaluate(formula, letters).orElse(0))
                .toList();
    }

    private Outline part(String name, Vec size) {
        Map<Character, Double> letters = letters(size);
        StringBuilder data = new StringBuilder();
        Iterator<String> tokens = words(field(name)).iterator();
        while (tokens.hasNext()) {
            String token = tokens.next();
            if (token.equals("O") || token.equals("R")) {
                List<Double> n = Stream.generate(tokens::next)
                        .limit(token.equals("O") ? 4 : 5)
                        .map(formula -> numbers(formula, letters).get(0))
                        .toList();
                Outline figure = token.equals("O")
                        ? Outline.ellipse(
                                new Box(
                                        n.get(0) - n.get(2),
                                        n.get(1) - n.get(3),
                                        n.get(0) + n.get(2),
                                        n.get(1) + n.get(3)),
                                4)
                        : Outline.rectangle(Box.sized(n.get(0), n.get(1), n.get(2), n.get(3)), n.get(4));
                data.append(PathData.format(figure, Double::toString));
            } else if (Character.isUpperCase(token.charAt(0))) {
                data.append(token);
            } else {
                double value = numbers(token, letters).get(0);
                // Whole numbers without a fraction, as the flags of an arc must be.
                data.append(value == (int) value ? Integer.toString((int) value) : Double.toString(value));
            }
            data.append(' ');
        }
        return PathData.parse(data.toString()).mapped(artToBox(size));
    }

    @Override
    public LabelFrame labelFrame(double width, double height) {
        Vec size = new Vec(width, height);
        if (is("captioned") || is("captioned-above")) {
            double y = is("captioned")
                    ? artToBox(size)
                            .map(new Point(0, requireNonNull(letters(size).get('h'))))
                            .y()
                    : -CAPTION_HEIGHT;
            return new LabelFrame(Box.sized(0, y, width, CAPTION_HEIGHT), LabelFrame.Kind.CAPTION);
        }
        List<Double> edges = numbers(fields.getOrDefault("text", "0 0 w h"), letters(size));
        Box area = artToBox(size)
                .map(Box.spanning(new Point(edges.get(0), edges.get(1)), new Point(edges.get(2), edges.get(3))));
        return new LabelFrame(
                area,
                is("compartments")
                        ? LabelFrame.Kind.COMPARTMENTS
                        : is("sideways") ? LabelFrame.Kind.SIDEWAYS : LabelFrame.Kind.PLAIN);
    }

    @Override
    public Label defaultLabel() {
        Label loose = Label.CENTRED.withWrap(false).withGrow(false);
        Label label = Label.CENTRED;
        if (is("captioned") || is("captioned-above")) {
            label = loose.withVerticalAlign(is("captioned") ? Label.VerticalAlign.TOP : Label.VerticalAlign.BOTTOM)
                    .withUpright(!pins().isEmpty());
        } else if (is("compartments")) {
            label = Label.FREE.withText(RichText.of("", TextStyle.DEFAULT.withSize(13)));
        } else if (isContainer()) {
            label = loose.withWrap(isLane()).withText(RichText.of("", TextStyle.DEFAULT.withBold(true)));
        } else if (is("fixed")) {
            label = loose;
        }
        return is("left") ? label.withAlign(Label.Align.LEFT) : label;
    }

    @Override
    public List<Point> pins() {
        List<Double> shares = numbers(field("pins"), Map.of());
        return IntStream.range(0, shares.size() / 2)
                .mapToObj(i -> new Point(shares.get(2 * i), shares.get(2 * i + 1)))
                .toList();
    }

    @Override
    public boolean keepsProportions() {
        return is("picture") || (is("stretched") && !pins().isEmpty());
    }

    @Override
    public boolean isLane() {
        return is("lane");
    }

    @Override
    public boolean isWired() {
        return is("wired");
    }

    @Override
    public boolean isContainer() {
        return is("container");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry entry && id.equals(entry.id) && Objects.equals(chosenDetail, entry.chosenDetail);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
