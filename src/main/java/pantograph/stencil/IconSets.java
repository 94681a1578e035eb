package pantograph.stencil;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.IconArt;

/** The icons that come with the program. Reading their index takes a moment, so it waits for the first use. */
public final class IconSets {
    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final String TABLER = WEBJARS + "tabler__icons/3.35.0/";
    private static final String SIMPLE = WEBJARS + "simple-icons/16.2.0/icons/";
    private static final Pattern PATH = Pattern.compile(" d=\"([^\"]+)\"");

    /**
     * What an icon is found by. Its artwork is made only when it is asked for.
     *
     * @param section empty for one that only a search shows
     */
    public record Listing(String id, String title, String section, String preset, String words) {}

    private final List<Listing> listings = new ArrayList<>();

    /** By name: the path data of the lines, and of the solids. */
    private final Map<String, List<String>> tabler = new HashMap<>();

    private static final class Loaded {
        static final IconSets ALL = new IconSets();
    }

    private IconSets() {
        String section = "";
        for (String line :
                text("cloud.txt").lines().filter(line -> !line.startsWith("#")).toList()) {
            String[] fields = line.split(" ?\\| ?", -1);
            if (line.startsWith("== ")) {
                section = line.substring(3);
            } else {
                listings.add(new Listing(fields[0], fields[1], section, fields[2], fields[3]));
            }
        }
        JsonNode index = json(TABLER + "icons.json");
        json(TABLER + "tabler-nodes-outline.json").properties().forEach(icon -> {
            String name = icon.getKey();
            StringJoiner words = new StringJoiner(" ");
            index.path(name).path("tags").forEach(tag -> words.add(tag.asText()));
            List<String> data = List.of(pathData(icon.getValue(), false), pathData(icon.getValue(), true));
            // The set lists an icon whose lines are in a group as that group alone.
            if (data.stream().allMatch(String::isEmpty)) {
                return;
            }
            tabler.put(name, data);
            listings.add(new Listing(
                    "tabler/" + name,
                    Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' '),
                    "",
                    "",
                    words.toString()));
        });
    }

    public static IconSets get() {
        return Loaded.ALL;
    }

    /** The curated ones first. */
    public List<Listing> listings() {
        return Collections.unmodifiableList(listings);
    }

    public IconArt art(Listing listing) {
        String name = listing.id.substring(listing.id.indexOf('/') + 1);
        if (listing.id.startsWith("simple/")) {
            String data = PATH.matcher(text(SIMPLE + name + ".svg"))
                    .results()
                    .map(found -> found.group(1))
                    .findFirst()
                    .orElseThrow();
            return new IconArt(listing.id, listing.title, Outline.EMPTY, outline(data));
        }
        List<String> data = requireNonNull(tabler.get(name), name);
        return new IconArt(listing.id, listing.title, outline(data.get(0)), outline(data.get(1)));
    }

    /** Each element stands on a line of its own, since a path may start with a relative move. */
    private static Outline outline(String data) {
        return data.lines()
                .map(PathData::parse)
                .reduce(Outline.EMPTY, Outline::plus)
                .withPoints(point -> point.roundedTo(0.001));
    }

    private static String pathData(JsonNode elements, boolean solids) {
        StringJoiner data = new StringJoiner("\n");
        for (JsonNode element : elements) {
            JsonNode fields = element.path(1);
            boolean filled = fields.path("fill").asText().equals("currentColor");
            if (solids ? filled : !fields.path("stroke").asText().equals("none")) {
                pathOf(fields).ifPresent(data::add);
            }
        }
        return data.toString();
    }

    private static Optional<String> pathOf(JsonNode fields) {
        ToDoubleFunction<String> number = name -> fields.path(name).asDouble();
        if (fields.has("r")) {
            return Optional.of(PathData.format(
                    Outline.ellipse(
                            Box.around(
                                    new Point(number.applyAsDouble("cx"), number.applyAsDouble("cy")),
                                    number.applyAsDouble("r")),
                            4),
                    Double::toString));
        }
        if (fields.has("width")) {
            return Optional.of(PathData.format(
                    Outline.rectangle(
                            Box.sized(
                                    number.applyAsDouble("x"),
                                    number.applyAsDouble("y"),
                                    number.applyAsDouble("width"),
                                    number.applyAsDouble("height")),
                            0),
                    Double::toString));
        }
        return Optional.ofNullable(fields.path("d").textValue());
    }

    private static JsonNode json(String resource) {
        try {
            return new ObjectMapper().readTree(text(resource));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(String resource) {
        try (InputStream file = requireNonNull(IconSets.class.getResourceAsStream(resource), resource)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
