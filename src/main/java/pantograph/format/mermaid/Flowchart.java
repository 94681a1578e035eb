package pantograph.format.mermaid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.graph.GraphPages;
import pantograph.layout.Arrangement;
import pantograph.model.Annotations;

/** A flowchart as its text states it. */
final class Flowchart {
    /** A node or a subgraph. */
    static final class Item {
        final String id;
        final List<String> classes = new ArrayList<>();
        final Map<String, String> css = new HashMap<>();
        String text;
        String shape = "rect";

        @Nullable
        Item parent;

        @Nullable
        Arrangement flow;

        boolean subgraph;

        Item(String id) {
            this.id = id;
            this.text = id;
        }

        boolean isWithin(Item other) {
            return equals(other) || (parent != null && parent.isWithin(other));
        }
    }

    /** {@code sign} is as it was written, such as {@code -.->}, without any text in it. */
    record Link(String id, Item from, Item to, String sign, String text, Map<String, String> css) {}

    final Map<String, Item> items = new LinkedHashMap<>();
    final List<Link> links = new ArrayList<>();
    final Map<String, Map<String, String>> classes = new HashMap<>();

    /** By the id of a node. */
    final Map<String, Annotations> annotations = new HashMap<>();

    final Map<String, String> cssOfLinks = new HashMap<>();
    Arrangement flow = Arrangement.DOWN;

    /** The front matter and directives. */
    String settings = "";

    Item item(String id) {
        GraphPages.checkSize(items.size() + links.size());
        return items.computeIfAbsent(id, Item::new);
    }

    void add(Link link) {
        GraphPages.checkSize(items.size() + links.size());
        links.add(link);
    }

    /** From the default class, its own classes and its own style, in rising order. */
    Map<String, String> cssOf(Item item) {
        Map<String, String> css = new HashMap<>(item.subgraph ? Map.of() : classes.getOrDefault("default", Map.of()));
        item.classes.forEach(name -> css.putAll(classes.getOrDefault(name, Map.of())));
        css.putAll(item.css);
        return css;
    }

    /** A value such as the title or a theme's colour; empty if it is not set. */
    String setting(String name) {
        Matcher value = Pattern.compile("\\b" + name + "[\"']?\\s*+:[ \\t]*+(?:\"([^\"\\n]*+)|'([^'\\n]*+)|([^\\n]*+))")
                .matcher(settings);
        return value.find()
                ? Stream.of(value.group(1), value.group(2), value.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")
                        .strip()
                : "";
    }
}
