package pantograph.format.pdf;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import pantograph.format.picture.PortablePicture;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.model.Picture;
import pantograph.model.style.Gradient;
import pantograph.model.style.Rgba;
import pantograph.render.Pictures;

/** The resources of a PDF, which all its pages share. Each method gives the name that a content stream uses. */
final class PdfObjects {
    /** PDFBox would print a warning for a camera's JPEG that it then reads well. A logger lasts only while it is held. */
    private static final Logger JPEG_LOG = Logger.getLogger(JPEGFactory.class.getName());

    static {
        JPEG_LOG.setLevel(Level.SEVERE);
    }

    final COSDictionary resources = new COSDictionary();

    private final PDDocument pdf;
    private final Map<Object, String> shared = new HashMap<>();
    private int count;

    PdfObjects(PDDocument pdf) {
        this.pdf = pdf;
    }

    /** From keys and values in turn. A string is a name, and a list or array of numbers is an array. */
    static COSDictionary dictionary(Object... entries) {
        COSDictionary dictionary = new COSDictionary();
        for (int i = 0; i < entries.length; i += 2) {
            dictionary.setItem((String) entries[i], value(entries[i + 1]));
        }
        return dictionary;
    }

    static COSBase value(Object value) {
        if (value instanceof double[] numbers) {
            return value(DoubleStream.of(numbers).boxed().toList());
        }
        if (value instanceof List<?> items) {
            return new COSArray(items.stream().map(PdfObjects::value).toList());
        }
        if (value instanceof Number number) {
            return number.doubleValue() == number.intValue()
                    ? COSInteger.get(number.intValue())
                    : new COSFloat(number.floatValue());
        }
        return value instanceof String name
                ? COSName.getPDFName(name)
                : value instanceof Boolean flag ? COSBoolean.getBoolean(flag) : (COSBase) value;
    }

    COSStream stream(String content, Object... entries) {
        return stream(content.getBytes(StandardCharsets.US_ASCII), entries);
    }

    COSStream stream(byte[] content, Object... entries) {
        COSStream stream = pdf.getDocument().createCOSStream();
        stream.addAll(dictionary(entries));
        try (OutputStream output = stream.createOutputStream(COSName.FLATE_DECODE)) {
            output.write(content);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return stream;
    }

    String add(String kind, COSBase resource) {
        if (!resources.containsKey(kind)) {
            resources.setItem(kind, new COSDictionary());
        }
        String name = kind.substring(0, 1) + ++count;
        ((COSDictionary) resources.getDictionaryObject(kind)).setItem(name, resource);
        return "/" + name;
    }

    String opacity(double opacity) {
        return shared.computeIfAbsent(opacity, first -> add("ExtGState", dictionary("ca", opacity, "CA", opacity)));
    }

    /** A transparency group, which is faded as one picture. */
    COSStream group(Operators content, Box box, String colorSpace) {
        return stream(
                content.toString(),
                "Type",
                "XObject",
                "Subtype",
                "Form",
                "BBox",
                List.of(box.minX(), box.minY(), box.maxX(), box.maxY()),
                "Resources",
                resources,
                "Group",
                dictionary("S", "Transparency", "I", true, "CS", colorSpace));
    }

    /** Empty if the picture is damaged. A JPEG stays one. */
    Optional<String> picture(Picture picture) {
        try {
            if (!shared.containsKey(picture)) {
                shared.put(
                        picture,
                        picture.mediaType().equals("image/jpeg")
                                ? add(
                                        "XObject",
                                        JPEGFactory.createFromByteArray(
                                                        pdf,
                                                        PortablePicture.of(picture)
                                                                .bytes())
                                                .getCOSObject())
                                : image(Pictures.decode(picture)));
            }
            return Optional.of(requireNonNull(shared.get(picture)));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    String image(BufferedImage pixels) throws IOException {
        BufferedImage straight = new BufferedImage(
                pixels.getWidth(),
                pixels.getHeight(),
                pixels.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        straight.createGraphics().drawImage(pixels, 0, 0, null);
        return add("XObject", LosslessFactory.createFromImage(pdf, straight).getCOSObject());
    }

    /** In the gradient's unit space; {@code channels} are three for its colours, or one for its opacity. */
    String shading(Gradient gradient, Function<Rgba, double[]> channels) {
        List<Gradient.Stop> stops = new ArrayList<>(gradient.stops());
        stops.add(0, new Gradient.Stop(0, gradient.mainColor()));
        stops.add(new Gradient.Stop(1, gradient.lastColor()));
        List<COSDictionary> blends = new ArrayList<>();
        List<Double> bounds = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            blends.add(dictionary(
                    "FunctionType",
                    2,
                    "Domain",
                    List.of(0, 1),
                    "N",
                    1,
                    "C0",
                    channels.apply(stops.get(i - 1).color()),
                    "C1",
                    channels.apply(stops.get(i).color())));
            // Readers want each bound above the one before.
            bounds.add(Numbers.clamp(stops.get(i).offset(), 0, 1) * (1 - stops.size() * 1e-6) + i * 1e-6);
        }
        COSDictionary function = dictionary(
                "FunctionType",
                3,
                "Domain",
                List.of(0, 1),
                "Functions",
                blends,
                "Bounds",
                bounds.subList(0, bounds.size() - 1),
                "Encode",
                IntStream.range(0, 2 * blends.size()).mapToDouble(i -> i % 2).toArray());
        boolean linear = gradient.kind() == Gradient.Kind.LINEAR;
        return add(
                "Shading",
                dictionary(
                        "ShadingType",
                        linear ? 2 : 3,
                        "ColorSpace",
                        channels.apply(Rgba.NONE).length == 1 ? "DeviceGray" : "DeviceRGB",
                        "Coords",
                        linear
                                ? List.of(0, 0, 1, 0)
                                : List.of(
                                        gradient.unitFocus().x(),
                                        gradient.unitFocus().y(),
                                        0,
                                        0,
                                        0,
                                        1),
                        "Function",
                        function,
                        "Extend",
                        List.of(true, true)));
    }
}
