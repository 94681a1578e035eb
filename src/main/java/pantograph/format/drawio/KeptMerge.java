package pantograph.format.drawio;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.markup.Tag;

/**
 * Merges the markup that two versions of a node, page or file have kept from draw.io, by attribute and by style key.
 * So a change that Pantograph cannot show arrives as well.
 */
public final class KeptMerge {
    /** The unknown field that holds the markup. */
    public static final String FIELD = Kept.FIELD;

    /** The drawing has these itself, or draw.io rewrites them with every save. */
    private static final Pattern SETTLED_ELSEWHERE = Pattern.compile(
            "id|value|label|parent|source|target|name|dx|dy|host|modified|agent|etag|version|type|pages");

    /** Writing these from the drawing would turn a vendor's shape into a plain one. */
    private static final Set<Aspect> OF_THE_FORM =
            Set.of(Aspect.FORM, Aspect.DETAIL, Aspect.ORNAMENTS, Aspect.ORNAMENT_PLACES, Aspect.GRID);

    /** A digest that nothing has, so that a save writes its aspect from the drawing. */
    private static final String STALE = "-";

    private final boolean preferOurs;

    /** Where both sides have changed one key, the preferred side's value is taken. */
    public KeptMerge(boolean preferOurs) {
        this.preferOurs = preferOurs;
    }

    public JsonNode merged(JsonNode base, JsonNode ours, JsonNode theirs) {
        return merged(Kept.from(base), Kept.from(ours), Kept.from(theirs)).toJson();
    }

    /** Whether both sides changed one aspect that the drawing shows, which then accounts for a clash of keys. */
    public static boolean bothChangedWhatShows(JsonNode base, JsonNode ours, JsonNode theirs) {
        List<String> reads = Stream.of(base, ours, theirs)
                .map(json -> Kept.from(json).read())
                .toList();
        return !new KeptMerge(true)
                .digests(reads.get(0), reads.get(1), reads.get(2))
                .equals(new KeptMerge(false).digests(reads.get(0), reads.get(1), reads.get(2)));
    }

    /** The attributes and style keys that differ, where the two look the same here. */
    public static List<String> unseenDifferences(JsonNode before, JsonNode after) {
        Kept old = Kept.from(before);
        Kept fresh = Kept.from(after);
        if (old.xml().isEmpty() || fresh.xml().isEmpty() || !old.read().equals(fresh.read())) {
            return List.of();
        }
        Map<String, String> was = old.tag().map(KeptMerge::keysOf).orElse(Map.of());
        Map<String, String> is = fresh.tag().map(KeptMerge::keysOf).orElse(Map.of());
        return Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .filter(key -> !SETTLED_ELSEWHERE.matcher(key).matches() && !Objects.equals(was.get(key), is.get(key)))
                .sorted()
                .toList();
    }

    private static void collect(Tag tag, Map<String, String> keys) {
        keys.putAll(tag.attributes());
        keys.remove("style");
        keys.putAll(StyleText.entriesOf(tag.get("style")));
        tag.children().stream().filter(child -> !child.is("mxGeometry")).forEach(child -> collect(child, keys));
    }

    private Kept merged(Kept base, Kept ours, Kept theirs) {
        List<Tag> tags = Stream.of(base, ours, theirs)
                .flatMap(kept -> Tag.parse(kept.xml()).stream())
                .toList();
        if (tags.size() < 3 || ours.equals(theirs) || theirs.equals(base) || ours.equals(base)) {
            return ours.equals(base) ? theirs : ours;
        }
        if (!isAlike(tags.get(0), tags.get(1)) || !isAlike(tags.get(0), tags.get(2))) {
            // A side has wrapped the cell to give it properties. Its markup and digests stay together, so a save
            // writes the other side's changes from the drawing.
            boolean oursWraps = !isAlike(tags.get(0), tags.get(1));
            List<Tag> cells = tags.stream().map(KeptMerge::cellIn).toList();
            mergeStyle(cells.get(0), cells.get(1), cells.get(2), cells.get(oursWraps ? 1 : 2));
            Kept wrapper = oursWraps ? ours : theirs;
            return new Kept(
                    tags.get(oursWraps ? 1 : 2).toString(),
                    wrapper.read(),
                    wrapper.box(),
                    wrapper.at(),
                    wrapper.role(),
                    wrapper.cells(),
                    wrapper.order());
        }
        List<String> geometries = tags.stream()
                .map(tag -> cellIn(tag).child("mxGeometry").map(Tag::toString).orElse(""))
                .toList();
        boolean edge = ours.markup().filter(CellMarkup::isEdge).isPresent();
        boolean clash = (edge && Set.copyOf(geometries).size() == 3) || hasClash(tags.get(0), tags.get(1), tags.get(2));
        // A save works the geometry out from the markup and the box together, so both come from one side.
        boolean weMoved = !geometries.get(1).equals(geometries.get(0))
                || !ours.box().equals(base.box())
                || !ours.at().equals(base.at());
        boolean weReshaped = !formOf(ours).equals(formOf(base));
        boolean oneReshaped = !edge && weReshaped == formOf(theirs).equals(formOf(base));
        boolean ourPlace = oneReshaped ? weReshaped : weMoved;
        mergeInto(tags.get(0), tags.get(1), tags.get(2));
        if (!ourPlace) {
            cellIn(tags.get(2))
                    .child("mxGeometry")
                    .ifPresent(geometry -> cellIn(tags.get(1))
                            .children()
                            .replaceAll(child -> child.is("mxGeometry") ? geometry : child));
        }
        String digests = digests(base.read(), ours.read(), theirs.read());
        return new Kept(
                tags.get(1).toString(),
                clash ? staleWhereEdited(digests, base.read(), edge) : digests,
                (ourPlace ? ours : theirs).box(),
                (ourPlace ? ours : theirs).at(),
                ours.role().equals(base.role()) ? theirs.role() : ours.role(),
                cells(byId(base), byId(ours), byId(theirs)),
                ours.order().equals(base.order()) ? theirs.order() : ours.order());
    }

    private static String formOf(Kept shape) {
        return shape.read().split(" ", 2)[0];
    }

    /** Whether both sides have changed an attribute or a style key, differently. */
    private static boolean hasClash(Tag base, Tag ours, Tag theirs) {
        List<Map<String, String>> all =
                Stream.of(base, ours, theirs).map(KeptMerge::keysOf).toList();
        return all.stream()
                .flatMap(keys -> keys.keySet().stream())
                .anyMatch(key -> all.stream()
                                .map(keys -> Optional.ofNullable(keys.get(key)))
                                .distinct()
                                .count()
                        == 3);
    }

    private static Map<String, String> keysOf(Tag tag) {
        Map<String, String> keys = new HashMap<>();
        collect(tag, keys);
        return keys;
    }

    /** After a clash nothing tells which of the edits the markup still says. */
    private static String staleWhereEdited(String digests, String base, boolean edge) {
        String[] merged = digests.split(" ", -1);
        String[] old = base.split(" ", -1);
        List<Aspect> aspects = Aspect.of(edge).toList();
        for (int i = 0; i < Math.min(aspects.size(), Math.min(merged.length, old.length)); i++) {
            merged[i] = merged[i].equals(old[i]) || OF_THE_FORM.contains(aspects.get(i)) ? merged[i] : STALE;
        }
        return String.join(" ", merged);
    }

    private static Tag cellIn(Tag holder) {
        return holder.children().isEmpty()
                ? holder
                : new CellMarkup(holder.children().get(0)).cell();
    }

    private static boolean isAlike(Tag one, Tag other) {
        return names(one).equals(names(other));
    }

    private static List<String> names(Tag parent) {
        return parent.children().stream().map(Tag::name).toList();
    }

    private static Map<String, Kept> byId(Kept owner) {
        Map<String, Kept> cells = new LinkedHashMap<>();
        owner.cells()
                .forEach(cell -> cells.put(cell.markup().map(CellMarkup::id).orElse(""), cell));
        return cells;
    }

    private List<Kept> cells(Map<String, Kept> base, Map<String, Kept> ours, Map<String, Kept> theirs) {
        Map<String, Kept> cells = new LinkedHashMap<>(ours);
        cells.entrySet()
                .removeIf(cell ->
                        !theirs.containsKey(cell.getKey()) && cell.getValue().equals(base.get(cell.getKey())));
        theirs.forEach((id, cell) -> {
            if (!cell.equals(base.get(id))) {
                cells.merge(id, cell, (mine, other) -> merged(base.getOrDefault(id, mine), mine, other));
            }
        });
        return List.copyOf(cells.values());
    }

    private String digests(String base, String ours, String theirs) {
        String[] old = base.split(" ", -1);
        String[] merged = ours.split(" ", -1);
        String[] other = theirs.split(" ", -1);
        if (old.length != merged.length || old.length != other.length) {
            return ours;
        }
        Arrays.setAll(merged, i -> takesTheirs(old[i], merged[i], other[i], preferOurs) ? other[i] : merged[i]);
        return String.join(" ", merged);
    }

    private static boolean takesTheirs(
            @Nullable String base, @Nullable String ours, @Nullable String theirs, boolean preferOurs) {
        return !Objects.equals(theirs, base) && (Objects.equals(ours, base) || !preferOurs);
    }

    private void mergeInto(Tag base, Tag ours, Tag theirs) {
        Map<String, String> attributes = keys(base.attributes(), ours.attributes(), theirs.attributes());
        attributes.remove("style");
        ours.attributes().keySet().stream()
                .filter(name -> !attributes.containsKey(name) && !name.equals("style"))
                .forEach(ours::remove);
        attributes.forEach(ours::set);
        mergeStyle(base, ours, theirs, ours);
        if (isAlike(base, ours) && isAlike(base, theirs)) {
            IntStream.range(0, base.children().size())
                    .filter(i -> !base.children().get(i).is("mxGeometry"))
                    .forEach(i -> mergeInto(
                            base.children().get(i),
                            ours.children().get(i),
                            theirs.children().get(i)));
        } else if (ours.children().toString().equals(base.children().toString())) {
            ours.children().clear();
            ours.children().addAll(theirs.children());
        }
    }

    private void mergeStyle(Tag base, Tag ours, Tag theirs, Tag result) {
        Map<String, String> style = keys(
                StyleText.entriesOf(base.get("style")),
                StyleText.entriesOf(ours.get("style")),
                StyleText.entriesOf(theirs.get("style")));
        if (!style.equals(StyleText.entriesOf(result.get("style")))) {
            // Named styles go first, since they would override the keys before them.
            Predicate<String> isName =
                    key -> (";" + ours.get("style") + ";" + theirs.get("style") + ";").contains(";" + key + ";");
            result.set(
                    "style",
                    style.keySet().stream()
                            .sorted(Comparator.comparing(key -> !isName.test(key)))
                            .map(key -> isName.test(key) ? key + ";" : key + "=" + style.get(key) + ";")
                            .collect(Collectors.joining()));
        }
    }

    private Map<String, String> keys(Map<String, String> base, Map<String, String> ours, Map<String, String> theirs) {
        Map<String, String> merged = new LinkedHashMap<>(ours);
        Stream.concat(base.keySet().stream(), theirs.keySet().stream())
                .filter(key -> takesTheirs(
                        base.get(key),
                        ours.get(key),
                        theirs.get(key),
                        preferOurs || SETTLED_ELSEWHERE.matcher(key).matches()))
                .forEach(key -> merged.compute(key, (same, old) -> theirs.get(key)));
        return merged;
    }
}
