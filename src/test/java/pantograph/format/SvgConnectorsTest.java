package pantograph.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.testing.Imported;

class SvgConnectorsTest {
    private static final String BOXES =
            "<rect id='a' y='40' width='20' height='20'/><g id='b'><rect x='100' y='40' width='20' height='20'/></g>";

    private static String connector(String end, String more) {
        return "<path id='c' d='M20 50H100' stroke='red' inkscape:connector-type='polyline' inkscape:connection-start='#a' "
                + "inkscape:connection-end='" + end + "' " + more + "/>";
    }

    @Test
    void aConnectorIsBoundEvenToShapesThatComeLaterOrWereClonedBefore() throws FileProblem {
        Imported read = Imported.svg("<use href='#a' y='100'/>" + connector("#b", "") + BOXES);
        assertThat(read.scene()
                        .pageBounds(requireNonNull(read.connector("c").from().node())))
                .isEqualTo(Box.sized(0, 40, 20, 20));
        assertThat(read.connector("c").to().node()).isEqualTo("b");
        assertThat(read.route("c")).containsExactly(new Point(20, 50), new Point(100, 50));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void anEndWhoseShapeIsMissingStaysWhereItIs() throws FileProblem {
        assertThat(Imported.svg(BOXES + connector("#gone", ""))
                        .connector("c")
                        .to()
                        .attachment())
                .isEqualTo(new Attachment.Free(new Point(100, 50)));
    }

    @ParameterizedTest
    @CsvSource({
        "<path d='M0 0L-8 -4V4Z'/>, FILLED",
        "<path d='M-8 -4L0 0L-8 4' fill='none' stroke='red'/>, OPEN",
        "<circle r='3'/>, DOT",
        "<path d='M0 0L-4 -4L-8 0L-4 4Z' fill='#fff' stroke='red'/>, DIAMOND"
    })
    void aMarkerBecomesTheArrowheadThatIsMostLikeIt(String marker, Arrow arrow) throws FileProblem {
        Connector read = Imported.svg("<marker id='m' orient='auto' overflow='visible'>" + marker + "</marker>" + BOXES
                        + connector("#b", "marker-end='url(#m)'"))
                .connector("c");
        assertThat(List.of(read.from().arrow(), read.to().arrow())).containsExactly(Arrow.NONE, arrow);
    }
}
