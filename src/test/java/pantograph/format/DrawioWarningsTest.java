package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pantograph.format.io.FileProblem;
import pantograph.testing.Imported;

class DrawioWarningsTest {
    private static String page(String attributes, String style) {
        return """
                <diagram><mxGraphModel %s><root><mxCell id="0"/><mxCell id="1" parent="0"/>
                <mxCell id="a" parent="1" vertex="1" style="%s"><mxGeometry width="80" height="80" as="geometry"/></mxCell>
                </root></mxGraphModel></diagram>""".formatted(attributes, style);
    }

    private static List<String> warnings(String... pages) throws FileProblem {
        return Imported.of("a.drawio", "<mxfile>" + String.join("", pages) + "</mxfile>")
                .warnings();
    }

    @Test
    void theUnusedKeysOfAllPagesShareOneWarning() throws FileProblem {
        assertThat(warnings(
                        page("", "fillColor2=#ff0000;topLeftStyle=square"),
                        page("", "swimlane;swimlaneBody=0;fillColor2=#00ff00")))
                .containsExactly(
                        "the style settings \"fillColor2\", \"swimlaneBody\" and \"topLeftStyle\" are kept, but do not show");
    }

    @Test
    void anUnusedSettingOfThePageIsNamed() throws FileProblem {
        assertThat(warnings(page("shadow='1'", "")))
                .containsExactly("the page setting \"shadow\" is kept, but does not show");
    }

    @Test
    void whatCannotShowIsNotMentioned() throws FileProblem {
        assertThat(warnings(page(
                        "shadow='0' grid='1' dx='9'",
                        "resizable=0;snapToPoint=1;endArrow=block;dashPattern=1 1;flowAnimation=0")))
                .isEmpty();
    }
}
