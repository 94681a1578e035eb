package pantograph.tool;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pantograph.edit.Outcome;
import pantograph.edit.Selection;
import pantograph.format.graph.Passage;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.mermaid.MermaidWriter;
import pantograph.format.source.Diagram;
import pantograph.model.Page;
import pantograph.scene.Scene;

/**
 * One diagram's text, as it stood when the drawing last changed by other means. Each keystroke is worked out from that
 * point, so a shape that is missing from a half-typed line comes back as it was. All of this may run on any thread.
 */
public record SourceEditing(Scene scene, Diagram diagram, MermaidWriter.Written written) {
    /** The drawing as a typed text has it, and what that text asks for in vain. */
    public record Typed(Scene scene, List<String> losses) {}

    /** Of the diagram that has one of these nodes. */
    public static SourceEditing of(Scene scene, Collection<String> ids) {
        Diagram diagram = Diagram.at(scene.page(), ids);
        return new SourceEditing(scene, diagram, diagram.text());
    }

    public String text() {
        return written.source().text();
    }

    /** {@code latest} is the scene on show, which the new one differs least from. */
    public Typed typed(String text, Scene latest) throws FileProblem {
        Import job = new Import("");
        Page page = diagram.edited(scene, written.source(), text, job);
        List<String> losses = new ArrayList<>();
        job.tellLosses(loss -> losses.add(loss.replaceFirst("^: ", "")));
        return new Typed(latest.updated(page), losses);
    }

    public static void apply(Editor editor, Typed typed) {
        Page page = typed.scene.page();
        editor.adopt(typed.scene);
        editor.apply("Edit Source", new Outcome(page, editor.selection().on(page)));
    }

    /** The shortest passage around a place in the text. */
    public Optional<Passage> passageAt(int position) {
        return written.passages().stream()
                .filter(passage -> passage.start() <= position && position <= passage.end())
                .min(Comparator.comparingInt(passage -> passage.end() - passage.start()));
    }

    public List<Passage> passagesOf(Selection selection) {
        Set<String> parts = selection
                .only()
                .filter(scene.page()::contains)
                .map(id -> Set.copyOf(selection.partsOf(scene.page().node(id))))
                .orElse(Set.of());
        return written.passages().stream()
                .filter(passage -> selection.contains(passage.node())
                        && (passage.part().isEmpty() || parts.contains(passage.part())))
                .toList();
    }
}
