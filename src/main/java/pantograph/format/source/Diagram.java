package pantograph.format.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pantograph.composite.Pairing;
import pantograph.composite.sequence.Sequence;
import pantograph.format.dot.DotReader;
import pantograph.format.graph.Draft;
import pantograph.format.graph.Drawn;
import pantograph.format.graph.Edge;
import pantograph.format.graph.Member;
import pantograph.format.graph.TextCursor;
import pantograph.format.graph.Updating;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.mermaid.MermaidReader;
import pantograph.format.mermaid.MermaidWriter;
import pantograph.geometry.RefusedException;
import pantograph.model.DiagramText;
import pantograph.model.Page;
import pantograph.scene.Scene;

/** Some shapes of a page that one text describes, or could describe. It holds for that version of the page alone. */
public final class Diagram {
    private static final DiagramText UNWRITTEN = new DiagramText("", Map.of());

    private final Page page;
    private final DiagramText source;

    /** By id. */
    private final Drawn shapes;

    private record Stated(DiagramText source, Drawn drawn) {}

    /** Every keystroke is compared with the same text, which is therefore read only once. */
    private volatile @Nullable Stated lastShown;

    private Diagram(Page page, DiagramText source, Drawn shapes) {
        this.page = page;
        this.source = source;
        this.shapes = shapes;
    }

    /**
     * One for each text that the page keeps, with what has been joined to its shapes since; one for each sequence diagram
     * without a text; and one for all other shapes. If there is just one text for shapes and links, they count towards that.
     */
    public static List<Diagram> on(Page page) {
        List<DiagramText> sources = page.setup().sources().stream()
                .filter(source -> source.ids().values().stream().anyMatch(page::contains))
                .toList();
        Set<String> named = sources.stream()
                .flatMap(source -> source.ids().values().stream())
                .collect(Collectors.toSet());
        Drawn all = Drawn.of(page, named);
        Predicate<String> isSequence =
                id -> page.contains(id) && Sequence.of(page.node(id)).isPresent();
        List<DiagramText> charts = sources.stream()
                .filter(source -> source.ids().values().stream().noneMatch(isSequence))
                .toList();
        Set<String> free = all.members().keySet().stream()
                .filter(id -> !named.contains(id) && !isSequence.test(id))
                .collect(Collectors.toSet());
        List<Diagram> diagrams = new ArrayList<>();
        for (DiagramText source : sources) {
            Set<String> members = new HashSet<>(source.ids().values());
            if (charts.contains(source)) {
                Set<String> joined = new HashSet<>(
                        charts.size() == 1
                                ? free
                                : all.only(id -> members.contains(id) || free.contains(id))
                                        .reachedFrom(members));
                free.removeAll(joined);
                members.addAll(joined);
            }
            diagrams.add(new Diagram(page, source, all.only(members::contains)));
        }
        all.members().keySet().stream()
                .filter(id -> !named.contains(id) && isSequence.test(id))
                .forEach(id -> diagrams.add(new Diagram(page, UNWRITTEN, all.only(id::equals))));
        if (diagrams.isEmpty() || !free.isEmpty()) {
            diagrams.add(new Diagram(page, UNWRITTEN, all.only(free::contains)));
        }
        return diagrams;
    }

    /** The one that has one of these nodes, or something inside one; else the first. */
    public static Diagram at(Page page, Collection<String> ids) {
        Set<String> near = new HashSet<>();
        ids.stream()
                .filter(page::contains)
                .limit(100)
                .forEach(id -> page.node(id).forEachInTree(node -> {
                    near.add(node.id());
                    near.addAll(node.isConnector() ? node.connector().targets() : List.of());
                }));
        List<Diagram> all = on(page);
        return all.stream()
                .filter(diagram -> near.stream().anyMatch(diagram.shapes.members()::containsKey))
                .findFirst()
                .orElse(all.get(0));
    }

    public Set<String> shapeIds() {
        return Collections.unmodifiableSet(shapes.members().keySet());
    }

    /** Whether its text is DOT, which is read but not written. */
    public boolean isDot() {
        return isDot(source.text());
    }

    private static boolean isDot(String text) {
        return DotReader.recognises(cursor("", text));
    }

    private static TextCursor cursor(String file, String text) {
        return new TextCursor(file, TextCursor.withPlainSpaces(text), 0, text.length());
    }

    private static Draft draft(String text, Import job) throws FileProblem {
        try {
            return isDot(text)
                    ? DotReader.draft(cursor(job.name(), text), job)
                    : MermaidReader.draft(cursor(job.name(), text), job);
        } catch (RefusedException refusal) {
            throw new FileProblem(job.name(), String.valueOf(refusal.getMessage()));
        }
    }

    private static Drawn stated(DiagramText source) {
        try {
            return Drawn.of(draft(source.text(), new Import("")));
        } catch (FileProblem damaged) {
            return Drawn.of(Draft.EMPTY);
        }
    }

    /** Its text, saying what the page shows now. */
    public MermaidWriter.Written text() {
        return isDot()
                ? new MermaidWriter.Written(source, List.of(), List.of())
                : new MermaidWriter(page, shapes, source).write(true);
    }

    /** The same for another program: always as Mermaid, and with the colours that were given by hand. */
    public String export(Consumer<String> losses) {
        MermaidWriter writer = new MermaidWriter(page, shapes, isDot() ? UNWRITTEN : source);
        MermaidWriter.Written written = writer.write(true);
        if (source.text().isEmpty() || !written.source().text().equals(source.text())) {
            losses.accept("places and sizes are left out, since Mermaid lays a diagram out anew");
        }
        written.losses().forEach(losses);
        if (!shapes.leftOut().isEmpty()) {
            losses.accept("free text, pictures, plain lines and connectors with a free end are left out");
        }
        if (shapes.edges().stream()
                .anyMatch(edge -> !edge.node()
                                .connector()
                                .from()
                                .attachment()
                                .part()
                                .isEmpty()
                        || !edge.node().connector().to().attachment().part().isEmpty())) {
            losses.accept("a connector on a row or part joins its whole shape");
        }
        return writer.withLooks(written.source());
    }

    /** With the text no longer saying what has been deleted or renamed; empty if all has gone. Additions stay the page's own. */
    Optional<DiagramText> pruned() {
        Set<String> named = Set.copyOf(source.ids().values());
        return Optional.of(
                        isDot()
                                ? source
                                : new MermaidWriter(page, shapes.only(named::contains), source)
                                        .write(false)
                                        .source())
                .filter(kept -> !kept.ids().isEmpty());
    }

    boolean hasText() {
        return !source.text().isEmpty();
    }

    /** The page after {@code shown}, the result of {@link #text}, has been edited. {@code scene} is that of its page. */
    public Page edited(Scene scene, DiagramText shown, String text, Import job) throws FileProblem {
        Stated base = lastShown;
        if (base == null || !base.source.equals(shown)) {
            base = new Stated(shown, stated(shown));
            lastShown = base;
        }
        return following(scene, shown.ids(), base.drawn, text, job, false);
    }

    /** The page as a newer version of the text that it came from has it. Shapes that no text has named stay. */
    public Page updated(String text, Import job) throws FileProblem {
        if (hasText()) {
            return following(Scene.of(page), source.ids(), stated(source), text, job, true);
        }
        // Release 0.1 kept no text, but it gave shapes their names as ids, and connectors the names of their ends.
        Drawn newer = Drawn.of(draft(text, new Import(job.name())));
        List<Edge> imported = shapes.edges().stream()
                .filter(edge -> edge.node()
                        .id()
                        .matches(Pattern.quote(edge.from()) + "-[->]" + Pattern.quote(edge.to()) + "(-\\d+)?"))
                .toList();
        Drawn known = new Drawn(shapes.members(), imported, List.of())
                .only(id -> newer.members().containsKey(id)
                        || imported.stream()
                                .anyMatch(edge ->
                                        edge.from().equals(id) || edge.to().equals(id)));
        Map<String, Member> members = new LinkedHashMap<>(known.members());
        members.replaceAll((id, member) -> newer.members().getOrDefault(id, member));
        int[] sources = Edge.paired(newer.edges(), imported);
        List<Edge> edges = IntStream.range(0, sources.length)
                .mapToObj(index -> sources[index] == Pairing.NONE
                        ? imported.get(index)
                        : newer.edges().get(sources[index]))
                .toList();
        return following(
                Scene.of(page),
                members.keySet().stream().collect(Collectors.toMap(id -> id, id -> id)),
                new Drawn(members, edges, List.of()),
                text,
                job,
                true);
    }

    private Page following(Scene scene, Map<String, String> ids, Drawn base, String text, Import job, boolean strict)
            throws FileProblem {
        Updating.Result result = new Updating(
                        scene, ids, base, text.isBlank() && !strict ? Draft.EMPTY : draft(text, job), strict)
                .result();
        List<DiagramText> sources = new ArrayList<>(page.setup().sources());
        int place = sources.contains(source) ? sources.indexOf(source) : sources.size();
        sources.remove(source);
        sources.addAll(
                place,
                result.ids().isEmpty()
                        ? List.of()
                        : List.of(new DiagramText(strict ? text.replaceFirst("^\\s*\\n", "") : text, result.ids())));
        return result.page().withSetup(page.setup().withSources(sources));
    }

    /** How many of the names in a text it knows. */
    public long overlapWith(String text) {
        Set<String> names = hasText() ? source.ids().keySet() : shapeIds();
        return stated(new DiagramText(text, Map.of())).members().keySet().stream()
                .filter(names::contains)
                .count();
    }
}
