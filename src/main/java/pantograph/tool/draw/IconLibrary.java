package pantograph.tool.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pantograph.model.IconShape;
import pantograph.model.Node;
import pantograph.model.look.Preset;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.stencil.Catalogue;
import pantograph.stencil.IconSets;

/** The icons as library items: the curated sections, and a search through all the rest. Making one is slow. */
public final class IconLibrary {
    public static final List<String> SECTIONS = List.of("Cloud", "Brands");
    public static final String FOUND = "Icons";

    private static final int MOST_FOUND = 96;
    private static final double TILE = 56;
    private static final double BARE = 40;

    private final IconSets sets = IconSets.get();
    private final List<LibraryItem> curated = new ArrayList<>();
    private final Map<String, LibraryItem> found = new HashMap<>();

    public IconLibrary() {
        sets.listings().stream()
                .filter(listing -> !listing.section().isEmpty())
                .forEach(listing -> curated.add(item(listing)));
        curated.add(frame("Region", "geography location", Preset.BLUE, List.of(6.0, 4.0)));
        curated.add(frame("Availability zone", "az data centre", Preset.GREY, List.of(2.0, 3.0)));
        curated.add(frame("Virtual network", "vpc vnet", Preset.PURPLE, List.of()));
        curated.add(frame("Subnet", "network public private", Preset.GREEN, List.of()));
        curated.add(frame("Cluster frame", "kubernetes namespace", Preset.ORANGE, List.of(6.0, 4.0)));
    }

    /** The curated items that match; and for a query, the best of the others: those named after it come first. */
    public List<LibraryItem> matching(String query) {
        Stream<LibraryItem> others = sets.listings().stream()
                .filter(listing -> !query.isEmpty()
                        && listing.section().isEmpty()
                        && LibraryItem.matches(listing.title() + " " + listing.words(), query))
                .sorted(Comparator.<IconSets.Listing, Boolean>comparing(
                                listing -> !LibraryItem.matches(listing.title(), query))
                        .thenComparingInt(listing -> listing.title().length()))
                .limit(MOST_FOUND)
                .map(listing -> found.computeIfAbsent(listing.id(), id -> item(listing)));
        return Stream.concat(curated.stream().filter(item -> item.matches(query)), others)
                .toList();
    }

    private LibraryItem item(IconSets.Listing listing) {
        boolean tile = !listing.section().isEmpty();
        Node icon =
                Node.of(listing.id(), new IconShape(sets.art(listing), tile ? TILE : BARE, tile ? TILE : BARE, tile));
        Node node = LibraryItem.inStyle(
                tile ? icon.withLabel(icon.label().saying(listing.title())) : icon,
                tile ? listing.preset() : Preset.BLUE.id());
        return new LibraryItem(
                listing.id(),
                listing.title(),
                tile ? listing.section() : FOUND,
                String.join(" ", listing.title(), listing.section(), listing.words()),
                List.of(node),
                false);
    }

    private static LibraryItem frame(String title, String words, Preset preset, List<Double> dashes) {
        Node frame = LibraryItem.inStyle(Catalogue.get("frame").sample(), preset.id());
        Node node = frame.withStyle(frame.style().withFill(Rgba.NONE).withPen(Pen.DEFAULT.withDashes(dashes)))
                .withLabel(frame.label().saying(title));
        return new LibraryItem(
                "cloud." + title,
                title,
                SECTIONS.get(0),
                String.join(" ", title, "cloud frame", words),
                List.of(node),
                false);
    }
}
