package pantograph.format.mermaid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.composite.Pairing;
import pantograph.format.graph.Edge;
import pantograph.format.markup.Css;

/** Changes the text of a chart to say what is drawn, touching only the statements that say otherwise. */
final class ChartPatch {
    private final Chart chart;

    private final Dialect drawn;
    private final TextEdits edits;

    /** The items and links whose statements can stay, or be rewritten where they stand. */
    private final Set<String> staying = new HashSet<>();

    private final Map<Chart.Link, Edge> links = new HashMap<>();
    private final Set<Chart.Link> relabelled = new HashSet<>();

    /** The items whose declaration is out of date, or is about to go with a statement, until it is written again. */
    private final Set<String> undeclared = new HashSet<>();

    private final Set<String> redeclared = new HashSet<>();

    /** With {@code anew}, all shapes and links are written afresh, and only comments and styles stay. */
    ChartPatch(String text, Chart chart, Dialect stated, Dialect drawn, boolean anew) {
        this.chart = chart;

        this.drawn = drawn;
        this.edits = new TextEdits(text);
        for (String name : anew ? List.<String>of() : chart.items.keySet()) {
            if (isDrawn(name)
                    && drawn.scopeOf(name).equals(stated.scopeOf(name))
                    && drawn.isContainer(name) == stated.isContainer(name)) {
                staying.add(name);
            }
        }
        staying.stream()
                .filter(name -> !drawn.declaration(name).equals(stated.declaration(name)))
                .forEach(undeclared::add);
        List<Chart.Link> seen =
                chart.links.stream().filter(link -> !link.unseen).toList();
        int[] sources = Edge.paired(stated.drawn.edges(), drawn.drawn.edges());
        for (int index = 0; index < sources.length; index++) {
            Edge edge = drawn.drawn.edges().get(index);
            if (sources[index] != Pairing.NONE && staying.contains(edge.from()) && staying.contains(edge.to())) {
                links.put(seen.get(sources[index]), edge);
                if (!drawn.link(edge, name -> name)
                        .equals(stated.link(stated.drawn.edges().get(sources[index]), name -> name))) {
                    relabelled.add(seen.get(sources[index]));
                }
            }
        }
    }

    private boolean isDrawn(String name) {
        return drawn.drawn.members().containsKey(name);
    }

    private boolean isLost(Chart.Item item) {
        return chart.items.containsKey(item.id) && !staying.contains(item.id);
    }

    private boolean isBroken(Chart.Statement statement) {
        return statement.mentions.stream().anyMatch(this::isLost)
                || statement.links.stream()
                        .anyMatch(link -> relabelled.contains(link) || (!link.unseen && !links.containsKey(link)));
    }

    String text() {
        List<Chart.Statement> structural = chart.statements.stream()
                .filter(statement -> statement.listing == null)
                .toList();
        structural.stream()
                .filter(this::isBroken)
                .flatMap(statement -> statement.describes.stream())
                .map(item -> item.id)
                .filter(staying::contains)
                .forEach(undeclared::add);
        Set<String> described = structural.stream()
                .flatMap(statement -> statement.describes.stream())
                .map(item -> item.id)
                .collect(Collectors.toSet());
        // Where no statement declares a shape, the first that names it does so.
        for (Chart.Statement statement : structural) {
            statement.mentions.stream()
                    .filter(item -> undeclared.contains(item.id) && described.add(item.id))
                    .forEach(statement.describes::add);
        }
        for (Chart.Statement statement : chart.statements) {
            if (statement.listing != null) {
                relist(statement, statement.listing);
            } else {
                rewrite(statement);
            }
        }
        add();
        return edits.result();
    }

    /** Empty if it has been written already. */
    private List<String> declared(Chart.Item item) {
        return undeclared.contains(item.id) && redeclared.add(item.id) ? drawn.declaration(item.id) : List.of();
    }

    private void rewrite(Chart.Statement statement) {
        boolean outdated = statement.describes.stream().anyMatch(item -> undeclared.contains(item.id));
        boolean orphaned = statement.configures != null
                && !statement.configures.unseen
                && !links.containsKey(statement.configures);
        if (orphaned || (statement.closes != null && isLost(statement.closes))) {
            edits.replace(statement.start, statement.end, List.of());
        } else if (!isBroken(statement) && outdated && !statement.tokens.isEmpty()) {
            statement.tokens.forEach(token -> retoken(statement, token));
        } else if (isBroken(statement) || outdated) {
            edits.replace(statement.start, statement.end, remains(statement));
        }
    }

    private void retoken(Chart.Statement statement, Chart.Token token) {
        if (statement.describes.contains(token.item()) && undeclared.contains(token.item().id)) {
            edits.replace(
                    token.start(),
                    token.end(),
                    declared(token.item()).stream().findFirst().orElse(token.item().id));
        }
    }

    /** What a statement said of the shapes and links that are still there. */
    private List<String> remains(Chart.Statement statement) {
        List<String> lines = new ArrayList<>();
        List<Edge> edges = statement.links.stream()
                .map(links::get)
                .filter(Objects::nonNull)
                .toList();
        Set<String> linked = edges.stream()
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .collect(Collectors.toSet());
        for (Chart.Item item : statement.mentions) {
            boolean inline = drawn.declaresInline() && linked.contains(item.id);
            if (!staying.contains(item.id) || inline) {
                continue;
            }
            List<String> declaration =
                    statement.describes.contains(item) && (!item.subgraph || item.equals(statement.opens))
                            ? declared(item)
                            : List.of();
            lines.addAll(
                    declaration.isEmpty() && !linked.contains(item.id) && isNamedOnlyBy(item, statement)
                            ? drawn.mention(item.id)
                            : declaration);
        }
        UnaryOperator<String> ends = name -> Optional.ofNullable(chart.items.get(name))
                .filter(item -> statement.describes.contains(item) && !item.subgraph)
                .map(this::declared)
                .flatMap(found -> found.stream().findFirst())
                .orElse(name);
        statement.links.stream()
                .filter(links::containsKey)
                .forEach(link -> drawn.link(requireNonNull(links.get(link)), ends, link.id)
                        .ifPresent(lines::add));
        return lines;
    }

    /** Whether the item would leave its container, or the chart, without this statement. */
    private boolean isNamedOnlyBy(Chart.Item item, Chart.Statement statement) {
        return Objects.equals(statement.scope, item.parent)
                && !item.subgraph
                && !redeclared.contains(item.id)
                && chart.statements.stream()
                        .noneMatch(other -> other.listing == null
                                && other.mentions.contains(item)
                                && Objects.equals(other.scope, item.parent)
                                && (!isBroken(other)
                                        || other.start > statement.start
                                        || other.links.stream()
                                                .anyMatch(link -> links.containsKey(link)
                                                        && (link.from.equals(item) || link.to.equals(item))))
                                && !other.equals(statement));
    }

    /** Names that have gone are struck out, and links are counted anew. */
    private void relist(Chart.Statement statement, Chart.Listing listing) {
        List<String> entries = listing.entries().stream()
                .flatMap(entry -> listing.ofLinks()
                        ? renumbered(entry).stream()
                        : Stream.of(entry).filter(this::isStillThere))
                .toList();
        if (entries.isEmpty()) {
            edits.replace(statement.start, statement.end, List.of());
        } else if (!entries.equals(listing.entries())) {
            edits.replace(
                    listing.start(),
                    listing.end(),
                    chart.syntax == Syntax.CLASS ? '"' + String.join(",", entries) + '"' : String.join(",", entries));
        }
    }

    private boolean isStillThere(String name) {
        Chart.Link link = chart.namedLinks.get(name);
        return chart.find(name)
                .map(item -> isDrawn(item.id))
                .orElse(link == null || link.unseen || links.containsKey(link));
    }

    private Optional<String> renumbered(String entry) {
        int number = Css.number(entry).orElse(-1.0).intValue();
        if (number < 0 || number >= chart.links.size()) {
            return Optional.of(entry);
        }
        Predicate<Chart.Link> stays = link -> links.containsKey(link)
                || (link.unseen
                        && chart.statements.stream()
                                .anyMatch(statement -> statement.links.contains(link) && !isBroken(statement)));
        return Optional.of(chart.links.get(number))
                .filter(stays)
                .map(link -> Long.toString(
                        chart.links.subList(0, number).stream().filter(stays).count()));
    }

    /** New shapes go to the end of their container, and new links to the end of the text. */
    private void add() {
        Map<String, List<String>> shapes = drawn.drawn.members().keySet().stream()
                .filter(name -> !staying.contains(name))
                .collect(Collectors.groupingBy(drawn::scopeOf));
        Set<Edge> written = Collections.newSetFromMap(new IdentityHashMap<>());
        written.addAll(links.values());
        Map<String, List<Edge>> edges = drawn.drawn.edges().stream()
                .filter(edge -> !written.contains(edge))
                .collect(Collectors.groupingBy(drawn::scopeOf));
        for (Chart.Statement statement : chart.statements) {
            if (statement.closes != null && staying.contains(statement.closes.id)) {
                edits.insertBefore(statement.start, Dialect.INDENT, inside(statement.closes.id, shapes, edges));
            }
        }
        Optional<Chart.Statement> styling = chart.statements.stream()
                .filter(statement -> staying.isEmpty() && statement.listing != null)
                .findFirst();
        String indent = chart.statements.stream()
                .findFirst()
                .map(statement -> edits.indentAt(statement.start))
                .orElse(Dialect.INDENT);
        styling.ifPresentOrElse(
                first -> edits.insertBefore(first.start, "", inside("", shapes, edges)),
                () -> edits.append(indent, inside("", shapes, edges)));
    }

    private List<String> inside(String scope, Map<String, List<String>> shapes, Map<String, List<Edge>> edges) {
        List<String> lines = new ArrayList<>();
        List<Edge> own = edges.getOrDefault(scope, List.of());
        Set<String> linked =
                own.stream().flatMap(edge -> Stream.of(edge.from(), edge.to())).collect(Collectors.toSet());
        for (String name : shapes.getOrDefault(scope, List.of())) {
            List<String> declaration = drawn.declaration(name);
            if (!linked.contains(name) || !declaration.equals(List.of(name))) {
                lines.addAll(declaration);
            }
            if (drawn.isContainer(name)) {
                String indent = drawn.closing(name).isEmpty() ? "" : Dialect.INDENT;
                inside(name, shapes, edges).forEach(line -> lines.add(indent + line));
                lines.addAll(drawn.closing(name));
            }
        }
        own.forEach(edge -> drawn.link(edge, name -> name).ifPresent(lines::add));
        return lines;
    }
}
