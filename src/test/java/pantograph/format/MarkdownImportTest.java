package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.FileProblem;
import pantograph.testing.Imported;

class MarkdownImportTest {
    private static final String LAST = "\n```mermaid\ngraph LR\nlast\n```\n";

    private static List<String> firstIds(String markdown) throws FileProblem {
        Imported notes = Imported.of("notes.md", markdown);
        assertThat(notes.warnings()).isEmpty();
        return notes.document().pages().stream()
                .map(page -> page.children().get(0).id())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```make all```\n",
                "1. ```sh\n   make\n   ```\n",
                "````md\n```mermaid\ngraph LR\nexample\n```\n````\n",
                "~~~\n```\n~~~\n",
                "Text\n\n    ```\n",
                "<!--\n```mermaid\ngraph LR\nretired\n```\n-->\n",
                "<p align=center><img src=logo.png></p>\n",
                "> ```\n> never closed\n",
                "::: warning\n"
            })
    void whatOnlyLooksLikeAFenceHidesNoDiagram(String before) throws FileProblem {
        assertThat(firstIds(before + LAST)).containsExactly("last");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "> ```mermaid\n> graph LR\n> first\n> ```\n",
                "- ```mermaid\n  graph LR\n  first\n  ```\n",
                "10. Step\n    - Part\n\n      ~~~dot\n      graph { first }\n      ~~~\n",
                "````{mermaid}\ngraph LR\nfirst[\"\n```\n\"]\n````\n",
                "Text\n::: mermaid\ngraph LR\nfirst:::hot\n:::\n",
                "> :::mermaid\n> graph LR\n>\n> first\n> :::\n"
            })
    void aDiagramIsFoundWhereverItStands(String block) throws FileProblem {
        assertThat(firstIds(block + LAST)).containsExactly("first", "last");
    }

    @ParameterizedTest
    @CsvSource({"```mermaid, ```", "::: mermaid, :::"})
    void aFaultHasItsPlaceInTheFile(String opening, String closing) {
        assertThatThrownBy(() -> firstIds("Text\n\n>  " + opening + "\n>  graph LR\n>  a --> ]\n>  " + closing))
                .hasMessageStartingWith("notes.md: line 5, column 10: expected a node");
    }

    @Test
    void quotesNestedWithoutEndDoNoHarm() throws FileProblem {
        assertThat(firstIds(">".repeat(50_000) + "\n" + LAST)).containsExactly("last");
    }
}
