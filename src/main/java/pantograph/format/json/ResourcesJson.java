package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Limits;
import pantograph.geometry.RefusedException;
import pantograph.model.Component;
import pantograph.model.Document;
import pantograph.model.Instance;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.UnknownField;
import pantograph.model.look.DrawingTheme;
import pantograph.model.look.Look;
import pantograph.model.look.NamedStyle;

/** The theme, named styles and components at the top of a file. */
final class ResourcesJson {
    /** Of a page, with all instances written out. */
    private static final long MOST_SHAPES = 10_000_000;

    private String theme = DrawingTheme.PLAIN.id();
    private List<NamedStyle> styles = List.of();
    private List<Component> components = List.of();
    private JsonLocation place = JsonLocation.NA;

    boolean readField(JsonInput in, String name) throws IOException {
        Set<String> ids = new HashSet<>();
        switch (name) {
            case "theme" -> theme = in.text();
            case "styles" -> styles = in.list(() -> readStyle(in, ids));
            case "icons" -> in.icons.read(in);
            default -> {
                place = in.place();
                components = in.list(() -> new Component(new PageJson(in, ids, "component").read()));
            }
        }
        return true;
    }

    static NamedStyle readStyle(JsonInput in, Set<String> ids) throws IOException {
        JsonLocation start = in.place();
        Map<String, String> words = new HashMap<>();
        LookJson look = new LookJson();
        List<UnknownField> unknown = new ArrayList<>();
        in.object("", unknown, name -> switch (name) {
            case "id" -> words.put(name, in.uniqueId(ids, "styles")) == null;
            case "name" -> words.put(name, in.text()) == null;
            default -> look.readField(in, name, unknown);
        });
        String id = words.get("id");
        if (id == null || !unknown.isEmpty()) {
            throw in.invalid(
                    start,
                    id == null
                            ? "this style has no \"id\""
                            : "a style has no field "
                                    + FileProblem.quoted(unknown.get(0).name()));
        }
        return new NamedStyle(id, words.getOrDefault("name", id), look.look());
    }

    Document addedTo(Document document, JsonInput in) throws IOException {
        Resources resources;
        try {
            resources = new Resources(components, styles, theme);
        } catch (RefusedException refusal) {
            throw in.invalid(place, String.valueOf(refusal.getMessage()).replaceFirst("^T(.*)\\.$", "t$1"));
        }
        for (Page page : components.isEmpty() ? List.<Page>of() : document.pages()) {
            if (Instance.componentsIn(page.children()).stream()
                            .mapToLong(resources::partCount)
                            .sum()
                    > MOST_SHAPES) {
                throw in.invalid(
                        place,
                        "the instances on the page "
                                + FileProblem.quoted(page.setup().name()) + " stand for more than "
                                + Limits.grouped(MOST_SHAPES) + " shapes");
            }
        }
        return document.withResources(resources.equals(Resources.NONE) ? Resources.NONE : resources);
    }

    static void write(JsonOutput out, Resources resources) throws IOException {
        out.optional("theme", resources.themeId(), DrawingTheme.PLAIN.id());
        if (!resources.ownStyles().isEmpty()) {
            out.field("styles").list(() -> {
                for (NamedStyle style : resources.ownStyles()) {
                    out.block(() -> write(out, style));
                }
            });
        }
        if (!resources.components().isEmpty()) {
            out.field("components").list(() -> {
                for (Component component : resources.components()) {
                    out.block(() -> PageJson.write(out, component.body()));
                }
            });
        }
    }

    static void write(JsonOutput out, NamedStyle style) throws IOException {
        out.field("id").text(style.id());
        out.field("name").text(style.name());
        LookJson.write(out, style.look(), style.look().differences(Look.DEFAULT), List.of());
    }
}
