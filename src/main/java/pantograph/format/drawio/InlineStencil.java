package pantograph.format.drawio;

import java.io.IOException;
import java.util.Optional;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.markup.XmlElement;
import pantograph.format.markup.XmlInput;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.style.Rgba;

/** A shape that a style spells out as {@code stencil(…)}, in draw.io's language for drawing. */
final class InlineStencil {
    private static final String START = "stencil(";

    private InlineStencil() {}

    static boolean isOne(String shape) {
        return shape.startsWith(START) && shape.endsWith(")");
    }

    /** Empty if it is damaged. */
    static Optional<XmlElement> read(String shape, Import job) {
        try {
            return Optional.of(XmlInput.parse(
                    job.name(), Packed.unpack(shape.substring(START.length(), shape.length() - 1), job)));
        } catch (FileProblem | IOException damaged) {
            return Optional.empty();
        }
    }

    /** The value for {@code shape=} that draws {@code art}, which lies in a box of the given size. */
    static String write(Artwork art, boolean filled, Rgba stroke, Vec size) {
        StringBuilder xml = new StringBuilder("<shape w=\"" + Numbers.display(size.x(), 3) + "\" h=\""
                + Numbers.display(size.y(), 3) + "\" aspect=\"variable\" strokewidth=\"inherit\"><foreground>");
        append(xml, art.body(), filled ? "<fillstroke/>" : "<stroke/>");
        append(xml, art.lines(), "<stroke/>");
        if (!art.solids().isEmpty()) {
            append(xml.append("<fillcolor color=\"" + StyleText.hex(stroke) + "\"/>"), art.solids(), "<fill/>");
        }
        return START + Packed.pack(xml.append("</foreground></shape>").toString()) + ")";
    }

    private static void append(StringBuilder xml, Outline outline, String painting) {
        if (outline.isEmpty()) {
            return;
        }
        xml.append("<path>");
        for (Contour contour : outline.contours()) {
            xml.append("<move")
                    .append(place("", contour.knots().get(0).point()))
                    .append("/>");
            for (Segment segment : Outline.of(contour).segments()) {
                xml.append(
                                segment.isLine()
                                        ? "<line" + place("", segment.end())
                                        : "<curve" + place("1", segment.startControl())
                                                + place("2", segment.endControl()) + place("3", segment.end()))
                        .append("/>");
            }
            xml.append(contour.closed() ? "<close/>" : "");
        }
        xml.append("</path>").append(painting);
    }

    private static String place(String number, Point point) {
        return " x" + number + "=\"" + Numbers.display(point.x(), 3) + "\" y" + number + "=\""
                + Numbers.display(point.y(), 3) + '"';
    }
}
