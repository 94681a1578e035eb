package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import pantograph.testing.Imported;

class DrawioIdsTest {
    @ParameterizedTest
    @ValueSource(strings = {"filter", "length", "constructor", "__lookupGetter__"})
    void aNameThatJavaScriptArraysHaveIsNotWrittenAsAnId(String name) throws FileProblem {
        Document graph = Imported.of("a.dot", "digraph { first -> " + name + " -> last }")
                .document();
        Imported back = new Imported(Formats.throughDrawio(graph), List.of());
        assertThat(back.links()).containsExactly("first>" + name + "-", name + "->last");
        assertThat(back.words(name + "-")).isEqualTo(name);
    }
}
