package pantograph.format.mermaid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.composite.Pairing;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.table.Table;
import pantograph.edit.Theming;
import pantograph.format.graph.Boxes;
import pantograph.format.graph.Drawn;
import pantograph.format.graph.Edge;
import pantograph.format.graph.Member;
import pantograph.format.graph.Passage;
import pantograph.model.DiagramText;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.style.Rgba;

/** Writes what is drawn as Mermaid. Given the text that it came from, it changes only the lines that have to change. */
public final class MermaidWriter {
    /** The text with the ids of its names, where each node is in it, and what it cannot hold. */
    public record Written(DiagramText source, List<Passage> passages, List<String> losses) {}

    private final Page page;
    private final Set<String> losses = new LinkedHashSet<>();
    private final String text;
    private final Reading reading;
    private final Optional<Node> title;

    /** By name, without the title. */
    private final Drawn drawn;

    /** {@code shapes} are by id. A source that is empty, or is not sound Mermaid, is written anew. */
    public MermaidWriter(Page page, Drawn shapes, DiagramText source) {
        this.page = page;
        Optional<Reading> known = Reading.of(source.text());
        this.text = known.isPresent() ? source.text() : Guess.header(shapes, page);
        this.reading = known.or(() -> Reading.of(text)).orElseThrow();
        Map<String, Member> stated = reading.draft().members();
        Map<String, String> names = new HashMap<>();
        source.ids().forEach((name, id) -> {
            if (stated.containsKey(name)) {
                names.put(id, name);
            }
        });
        this.title = shapes.members().keySet().stream()
                .filter(id -> reading.title().id().equals(names.get(id)))
                .map(shapes::node)
                .findFirst();
        Names fresh = new Names(stated.keySet());
        boolean byTitle = reading.syntax() == Syntax.CLASS || reading.syntax() == Syntax.ER;
        shapes.members()
                .forEach((id, member) -> names.computeIfAbsent(id, added -> {
                    String label = Drawn.textOf(member.node(), page.resources())
                            .lines()
                            .filter(line -> !line.startsWith("«"))
                            .findFirst()
                            .orElse("");
                    return byTitle ? fresh.from(label.replaceFirst("<.*", "")) : fresh.of(id, label);
                }));
        Set<String> linked = shapes.edges().stream()
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .collect(Collectors.toSet());
        boolean nests = reading.syntax() != Syntax.ER && reading.syntax() != Syntax.MIND_MAP;
        Drawn kept = shapes.only(id -> !reading.title().id().equals(names.get(id))
                        || !stated.containsKey(reading.title().id()))
                .only(id -> nests || !shapes.node(id).isContainer() || linked.contains(id));
        this.drawn = kept.renamed(names);
    }

    /** Without the connectors that the text does not have yet. */
    private Drawn withoutNewLinks() {
        int[] sources = Edge.paired(Drawn.of(reading.draft()).edges(), drawn.edges());
        return new Drawn(
                drawn.members(),
                IntStream.range(0, sources.length)
                        .filter(index -> sources[index] != Pairing.NONE)
                        .mapToObj(drawn.edges()::get)
                        .toList(),
                drawn.leftOut());
    }

    public Written write(boolean withNewLinks) {
        Drawn wanted = withNewLinks ? drawn : withoutNewLinks();
        Optional<Node> sequence = wanted.members().values().stream()
                .map(Member::node)
                .filter(node -> Sequence.of(node).isPresent())
                .findFirst();
        String changed = retitled(
                sequence.isPresent() && reading.chart() == null
                        ? new SequenceWriter(
                                        text,
                                        reading,
                                        Sequence.of(plain(sequence.get())).orElseThrow(),
                                        losses::add)
                                .text()
                        : chartText(wanted));
        Optional<Reading> sound = changed.equals(text) ? Optional.of(reading) : Reading.of(changed);
        if (sound.isEmpty()) {
            return new Written(new DiagramText(changed, Map.of()), List.of(), List.copyOf(losses));
        }
        Map<String, String> ids = idsOf(sound.get(), wanted);
        List<Passage> passages = sequence.map(node -> SequenceWriter.passages(
                        sound.get(), node, Sequence.of(node).orElseThrow()))
                .orElseGet(() -> passages(sound.get(), wanted, ids));
        return new Written(new DiagramText(changed, ids), passages, List.copyOf(losses));
    }

    /** Colours in a text are those of the plain theme. */
    private Node plain(Node node) {
        return Theming.following(node, page.resources(), Resources.NONE);
    }

    private String chartText(Drawn wanted) {
        Chart chart = reading.chart();
        if (chart == null) {
            return text;
        }
        Drawn stated = shapesOf(reading);
        if (chart.syntax == Syntax.MIND_MAP) {
            return MindMapWriter.of(text, chart, stated, wanted, page.resources(), losses::add);
        }
        Dialect old = Dialect.of(chart.syntax, stated, Resources.NONE, loss -> {});
        Dialect fresh = Dialect.of(chart.syntax, wanted, page.resources(), losses::add);
        List<String> meant = meaning(fresh);
        if (meaning(old).equals(meant)) {
            return text;
        }
        String patched = new ChartPatch(text, chart, old, fresh, false).text();
        // Mermaid's rules for what belongs where are intricate, so the result is read back rather than trusted.
        Function<String, Optional<List<String>>> readBack = written -> Reading.of(written)
                .map(again -> meaning(Dialect.of(chart.syntax, shapesOf(again), Resources.NONE, loss -> {})));
        Optional<List<String>> said = readBack.apply(patched);
        if (said.equals(Optional.of(meant))) {
            return patched;
        }
        String anew = new ChartPatch(text, chart, old, fresh, true).text();
        return said.isPresent() && said.equals(readBack.apply(anew)) ? patched : anew;
    }

    private static Drawn shapesOf(Reading reading) {
        return Drawn.of(reading.draft())
                .only(name -> !name.equals(reading.title().id()));
    }

    /** All that a dialect would write, in no order. */
    private static List<String> meaning(Dialect dialect) {
        Stream<String> shapes = dialect.drawn.members().keySet().stream()
                .filter(name -> !dialect.declaration(name).isEmpty())
                .map(name -> dialect.declaration(name) + " in "
                        + (dialect.scopeOf(name).isEmpty() ? "" : dialect.declaration(dialect.scopeOf(name))));
        return Stream.concat(
                        shapes,
                        dialect.drawn.edges().stream().flatMap(edge -> dialect.link(edge, name -> name).stream()))
                .sorted()
                .toList();
    }

    private String retitled(String changed) {
        String words = title.map(node -> node.label().text().plain()).orElse("");
        if (words.equals(reading.title().label().text().plain())) {
            return changed;
        }
        Matcher line =
                Pattern.compile("(?mi)^([ \\t]*+title(?::| ))[^\\n]*+\\n?").matcher(changed);
        return line.find()
                ? line.replaceFirst(
                        words.isBlank()
                                ? ""
                                : "$1"
                                        + Matcher.quoteReplacement(
                                                (line.group(1).endsWith(":") ? " " : "")
                                                        + MermaidText.escaped(words, ":'[]{}") + "\n"))
                : changed;
    }

    /** What has no name in the text, such as a note, is found by its kind and words. */
    private Map<String, String> idsOf(Reading said, Drawn wanted) {
        Map<String, Member> stated = shapesOf(said).members();
        Chart chart = said.chart();
        Function<Node, String> key = node -> node.isContainer()
                + Drawn.textOf(node, page.resources()).replaceAll("\\s", "")
                + Boxes.kindOf(node.content()).replaceFirst("^(?!uml\\.(initial|final|note)).*", "");
        Map<String, Member> free = new LinkedHashMap<>(wanted.members());
        Map<String, String> found = new HashMap<>();
        List<BiPredicate<String, String>> rounds = List.of(
                (name, own) -> name.equals(own)
                        && (chart == null
                                || !requireNonNull(chart.items.get(name)).anonymous
                                || key.apply(requireNonNull(stated.get(name)).node())
                                        .equals(key.apply(wanted.node(own)))),
                (name, own) -> chart == null
                        || key.apply(requireNonNull(stated.get(name)).node()).equals(key.apply(wanted.node(own))),
                (name, own) -> requireNonNull(stated.get(name)).node().isContainer()
                        == wanted.node(own).isContainer());
        for (int round = 0; round < rounds.size(); round++) {
            for (String name : stated.keySet()) {
                BiPredicate<String, String> fits = rounds.get(round);
                Stream<String> candidates =
                        round == 0 ? Stream.of(name).filter(free::containsKey) : free.keySet().stream();
                candidates
                        .filter(own -> !found.containsKey(name) && fits.test(name, own))
                        .findFirst()
                        .ifPresent(own -> found.put(
                                name, requireNonNull(free.remove(own)).node().id()));
            }
        }
        Map<String, String> ids = new LinkedHashMap<>();
        stated.keySet().stream().filter(found::containsKey).forEach(name -> ids.put(name, found.get(name)));
        title.filter(any -> !said.title().label().isEmpty())
                .ifPresent(node -> ids.put(said.title().id(), node.id()));
        return ids;
    }

    /** A statement is about its links, and a name in it about its shape. */
    private static List<Passage> passages(Reading said, Drawn wanted, Map<String, String> ids) {
        Chart chart = said.chart();
        if (chart == null) {
            return List.of();
        }
        List<Chart.Link> links =
                chart.links.stream().filter(link -> !link.unseen).toList();
        List<Edge> lines = wanted.edges().stream()
                .map(edge -> new Edge(
                        edge.node(),
                        wanted.node(edge.from()).id(),
                        wanted.node(edge.to()).id()))
                .toList();
        int[] sources = Edge.paired(
                lines,
                Drawn.of(said.draft()).edges().stream()
                        .map(edge -> new Edge(
                                edge.node(), ids.getOrDefault(edge.from(), ""), ids.getOrDefault(edge.to(), "")))
                        .toList());
        Map<Chart.Link, String> connectors = new HashMap<>();
        IntStream.range(0, sources.length)
                .filter(index -> sources[index] != Pairing.NONE)
                .forEach(index -> connectors.put(
                        links.get(index), lines.get(sources[index]).node().id()));
        List<Passage> passages = new ArrayList<>();
        for (Chart.Statement statement : chart.statements) {
            statement.tokens.forEach(token ->
                    passages.add(new Passage(token.start(), token.end(), ids.getOrDefault(token.item().id, ""), "")));
            Stream.of(
                            statement.describes.stream()
                                    .filter(any -> statement.tokens.isEmpty())
                                    .map(item -> ids.get(item.id)),
                            statement.links.stream().map(connectors::get),
                            statement.mentions.stream()
                                    .filter(any -> statement.tokens.isEmpty())
                                    .map(item -> ids.get(item.id)))
                    .flatMap(Function.identity())
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(id -> passages.add(new Passage(statement.start, statement.end, id, "")));
        }
        return passages;
    }

    /** With statements for the colours and links of shapes, where the text has others. */
    public String withLooks(DiagramText source) {
        Optional<Chart> chart =
                Reading.of(source.text()).map(Reading::chart).filter(found -> found.syntax != Syntax.MIND_MAP);
        List<String> lines = new ArrayList<>();
        chart.ifPresent(found -> Reading.of(source.text())
                .orElseThrow()
                .draft()
                .members()
                .forEach((name, member) -> {
                    String id = source.ids().get(name);
                    if (id != null
                            && name.matches("[\\p{L}\\p{N}_]+")
                            && found.items.containsKey(name)
                            && !requireNonNull(found.items.get(name)).anonymous) {
                        lines.addAll(looksOf(name, member.node(), plain(page.node(id)), found.syntax));
                    }
                }));
        TextEdits edits = new TextEdits(source.text());
        edits.append(Dialect.INDENT, lines);
        return edits.result();
    }

    private static List<String> looksOf(String name, Node stated, Node drawn, Syntax syntax) {
        Function<Node, List<Rgba>> colors = node -> {
            Node shown = Table.of(node).map(table -> table.at(0, 0).look()).orElse(node);
            return List.of(
                    shown.style().fill().mainColor(),
                    shown.style().stroke().mainColor(),
                    Looks.of(shown).text().color());
        };
        List<String> css = IntStream.range(0, 3)
                .filter(index -> !drawn.isInstance()
                        && !colors.apply(drawn)
                                .get(index)
                                .equals(colors.apply(stated).get(index)))
                .mapToObj(index -> List.of("fill:", "stroke:", "color:").get(index)
                        + colors.apply(drawn).get(index).notation())
                .toList();
        Optional<String> click = drawn.marks()
                .annotations()
                .address()
                .filter(address -> syntax != Syntax.ER
                        && !address.equals(stated.marks().annotations().link()))
                .map(address -> "click " + name + " href \"" + address.replace("\"", "%22") + '"');
        return Stream.concat(
                        css.isEmpty() ? Stream.empty() : Stream.of("style " + name + " " + String.join(",", css)),
                        click.stream())
                .toList();
    }
}
