package pantograph.stencil;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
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
    private static final int CACHED_SIZES = 32;
    private static final double CAPTION_HEIGHT = 26;
    private static final double DASH = 5;
    private static final int MOST_DASHES = 400;
    private static final Label LOOSE = Label.CENTRED.withWrap(false).withGrow(false);

    private final String id;
    private final String category;
    private final Map<String, String> fields;
    private final @Nullable Double chosenDetail;

    /** The latest drawing for each hash of a size. Threads may race for a slot: every value is whole and right. */
    private final @Nullable Drawn[] drawn = new Drawn[CACHED_SIZES];

    /** Made on first use, as the fields are still being read when an entry is made. */
    private volatile @Nullable Recipe recipe;

    private record Drawn(double width, double height, Artwork artwork) {}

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

    private Recipe recipe() {
        Recipe known = recipe;
        if (known == null) {
            known = new Recipe(fields);
            recipe = known;
        }
        return known;
    }

    @Override
    public boolean is(String trait) {
        return recipe().traits.contains(trait);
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
        return recipe().usualSize;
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
        int slot = (((31 * Double.hashCode(width) + Double.hashCode(height)) * 0x9e3779b9) >>> 16) % CACHED_SIZES;
        Drawn last = drawn[slot];
        if (last == null || last.width != width || last.height != height) {
            last = new Drawn(width, height, drawAnew(new Vec(width, height)));
            drawn[slot] = last;
        }
        return last.artwork;
    }

    private Artwork drawAnew(Vec size) {
        double[] letters = letters(size);
        Affine toBox = artToBox(size);
        return new Artwork(
                isRegular()
                        ? RegularShapes.of(field("corners").equals("star"), count(), size)
                        : part("body", letters, toBox),
                part("shade", letters, toBox),
                part("lines", letters, toBox).plus(dashed(part("dashed", letters, toBox))),
                part("solid", letters, toBox));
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
        if (lines.isEmpty()) {
            return lines;
        }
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
                : OptionalDouble.of(
                        letters(new Vec(width, height))[field("detail").charAt(0) - 'a']);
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
        Entry detailed = new Entry(id, category, fields, Numbers.storable(Math.max(0, length)));
        detailed.recipe = recipe();
        return detailed;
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

    private double[] letters(Vec size) {
        return recipe().lettersFor(is("picture") || is("stretched") ? usualSize() : size, chosenDetail);
    }

    private Outline part(String name, double[] letters, Affine toBox) {
        Outline part = recipe().part(name, letters);
        return part.isEmpty() || toBox.equals(Affine.IDENTITY) ? part : part.mapped(toBox);
    }

    @Override
    public LabelFrame labelFrame(double width, double height) {
        Vec size = new Vec(width, height);
        if (is("captioned") || is("captioned-above")) {
            double y = is("captioned")
                    ? artToBox(size).map(new Point(0, letters(size)['h' - 'a'])).y()
                    : -CAPTION_HEIGHT;
            return new LabelFrame(Box.sized(0, y, width, CAPTION_HEIGHT), LabelFrame.Kind.CAPTION);
        }
        Box area = artToBox(size).map(recipe().textArea(letters(size)));
        return new LabelFrame(
                area,
                is("compartments")
                        ? LabelFrame.Kind.COMPARTMENTS
                        : is("sideways") ? LabelFrame.Kind.SIDEWAYS : LabelFrame.Kind.PLAIN);
    }

    @Override
    public Label defaultLabel() {
        Label label = Label.CENTRED;
        if (is("captioned") || is("captioned-above")) {
            label = LOOSE.withVerticalAlign(is("captioned") ? Label.VerticalAlign.TOP : Label.VerticalAlign.BOTTOM)
                    .withUpright(!pins().isEmpty());
        } else if (is("compartments")) {
            label = Label.FREE.withText(RichText.of("", TextStyle.DEFAULT.withSize(13)));
        } else if (isContainer()) {
            label = LOOSE.withWrap(isLane()).withText(RichText.of("", TextStyle.DEFAULT.withBold(true)));
        } else if (is("fixed")) {
            label = LOOSE;
        }
        return is("left") ? label.withAlign(Label.Align.LEFT) : label;
    }

    @Override
    public List<Point> pins() {
        return recipe().pins;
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
