package pantograph.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static pantograph.testing.Drawings.HOLLOW;
import static pantograph.testing.Drawings.SOLID;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.picture;
import static pantograph.testing.Drawings.rect;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Picture;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.scene.Picker;
import pantograph.scene.Scene;
import pantograph.stencil.Catalogue;
import pantograph.stencil.Entry;
import pantograph.testing.Drawings;
import pantograph.testing.RandomDrawings;

/** Holds the levels of detail, which bypass Java2D, to Java2D's own picture and to what the mouse takes. */
class FastPainterTest {
    private static final int SIDE = 64;

    /** The reference is painted this many times larger and then averaged, as Java2D is itself coarse below a pixel. */
    private static final int FINER = 8;

    private static BufferedImage fast(Scene scene, Affine pageToImage, int side) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB_PRE);
        ScenePainter.paint(image, scene, pageToImage, Lighting.DAY);
        return image;
    }

    private static double alpha(BufferedImage image, int x, int y) {
        return (image.getRGB(x, y) >>> 24) / 255.0;
    }

    private static double meanAlpha(BufferedImage fine, int x, int y) {
        double sum = 0;
        for (int i = 0; i < FINER * FINER; i++) {
            sum += alpha(fine, x * FINER + i % FINER, y * FINER + i / FINER);
        }
        return sum / (FINER * FINER);
    }

    private static double ink(BufferedImage image) {
        return IntStream.range(0, image.getWidth() * image.getHeight())
                .mapToDouble(i -> alpha(image, i % image.getWidth(), i / image.getWidth()))
                .sum();
    }

    /** Long and narrow, so that a wrong turn shows. */
    private static Node smallShape(RandomDrawings random) {
        double length = random.between(8, 14);
        double breadth = random.between(1, 5);
        Content content = random.oneOf(List.of(
                new Content.Rect(length, breadth, 0),
                new Content.Rect(breadth, length, 2),
                new Content.Ellipse(length, breadth),
                new Content.Line(length, breadth)));
        Pen pen = Pen.DEFAULT.withWidth(content.hasInside() ? random.between(0.3, 1.2) : 0.2);
        Style style = random.oneOf(List.of(SOLID, HOLLOW, Style.DEFAULT)).withPen(pen);
        double sx = random.between(0.6, 1.3) * random.oneOf(List.of(1, -1));
        Transform transform = new Transform(
                0,
                0,
                random.between(-180, 180),
                random.oneOf(List.of(0.0, 0.0, random.between(-40, 40))),
                sx,
                random.between(0.6, 1.3),
                null);
        return Node.of("s", content)
                .withStyle(content.hasInside() ? style : HOLLOW.withPen(pen))
                .withTransform(transform.placing(
                        content.box().centre(), random.point(4).plus(SIDE / 2.0, SIDE / 2.0)));
    }

    @Property(seed = "31", tries = 400)
    void eachPixelOfASmallShapeIsAsJava2dPaintsIt(@ForAll long seed) {
        Node shape = smallShape(new RandomDrawings(seed));
        Scene scene = Scene.of(page(shape));
        BufferedImage quick = fast(scene, Affine.IDENTITY, SIDE);
        BufferedImage fine = picture(scene, Affine.scale(FINER), SIDE * FINER, SIDE * FINER);
        double worst = IntStream.range(0, SIDE * SIDE)
                .mapToDouble(i -> Math.abs(alpha(quick, i % SIDE, i / SIDE) - meanAlpha(fine, i % SIDE, i / SIDE)))
                .max()
                .orElseThrow();
        // A corner of a pixel's radius is painted square, which is the largest error that is meant.
        assertThat(worst).as("%s under %s", shape.content(), shape.transform()).isLessThan(0.5);
        assertThat(ink(quick))
                .as("the ink of %s under %s", shape.content(), shape.transform())
                .isCloseTo(ink(fine) / (FINER * FINER), withinPercentage(20));
    }

    @Property(seed = "32", tries = 40)
    void theMouseTakesWhatIsPaintedAndNothingFarFromIt(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        Scene scene = Scene.of(random.page(8));
        int side = 120;
        Affine pageToScreen = Affine.rotate(random.between(0, 360))
                .thenScale(random.between(0.12, 0.3))
                .thenTranslate(side / 2.0, side / 2.0);
        BufferedImage image = fast(scene, pageToScreen, side);
        List<Point> inked = IntStream.range(0, side * side)
                .filter(i -> alpha(image, i % side, i / side) > 0)
                .mapToObj(i -> new Point(i % side + 0.5, Math.floorDiv(i, side) + 0.5))
                .toList();
        for (int i = 0; i < 150; i++) {
            int x = 10 + random.random().nextInt(side - 20);
            int y = 10 + random.random().nextInt(side - 20);
            Point pointer = new Point(x + 0.5, y + 0.5);
            double nearest =
                    inked.stream().mapToDouble(pointer::distanceTo).min().orElse(side);
            Optional<Picker.Hit> hit = Picker.at(scene, pageToScreen, pointer);
            if (Math.abs(nearest - Picker.REACH) > 2) {
                assertThat(hit.isPresent())
                        .as("a hit %s px from the ink", nearest)
                        .isEqualTo(nearest < Picker.REACH);
            }
            if (alpha(image, x, y) == 1) {
                assertThat(hit.orElseThrow().distance()).isLessThanOrEqualTo(Picker.REACH);
            }
        }
    }

    @Property(seed = "33", tries = 60)
    void aClickOnTheSolidColourOfOneOfManySmallShapesTakesThatShape(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        List<Node> shapes = IntStream.rangeClosed(1, 6)
                .mapToObj(i -> Drawings.rect("s" + i, 0, 0, 13, 5)
                        .withStyle(SOLID.withFill(Rgba.opaque((i * 0x9e3779) & 0xffffff)))
                        .withTransform(Transform.at(random.between(16, 48), random.between(16, 48))
                                .withRotation(random.between(0, 360))))
                .toList();
        Scene scene = Scene.of(page(shapes.toArray(Node[]::new)));
        BufferedImage image = fast(scene, Affine.IDENTITY, SIDE);
        Map<Integer, String> byColour = shapes.stream()
                .collect(Collectors.toMap(
                        shape -> shape.style().fill().mainColor().argb(), Node::id));
        List<Point> solid = IntStream.range(0, SIDE * SIDE)
                .filter(i -> byColour.containsKey(image.getRGB(i % SIDE, i / SIDE)))
                .mapToObj(i -> new Point(i % SIDE + 0.5, Math.floorDiv(i, SIDE) + 0.5))
                .toList();
        assertThat(solid)
                .isNotEmpty()
                .allSatisfy(pointer -> assertThat(Picker.at(scene, Affine.IDENTITY, pointer)
                                .orElseThrow()
                                .leaf()
                                .id())
                        .isEqualTo(byColour.get(image.getRGB((int) pointer.x(), (int) pointer.y()))));
    }

    @ParameterizedTest
    @CsvSource({"0, 100", "0, 100.31", "0, 100.56", "30, 60", "90, 10"})
    void aLineUnderAnUnevenScaleIsFaintNotMissing(double degrees, double y) {
        Node line = Node.of("l", new Content.Line(15, 0)).withStyle(HOLLOW.withPen(Pen.DEFAULT.withWidth(1)));
        Scene scene = Scene.of(
                page(group("g", Transform.at(20, y).withRotation(degrees).withScale(10, 0.1), line)));
        assertThat(List.of(ink(fast(scene, Affine.IDENTITY, 200)), ink(picture(scene.page()))))
                .allSatisfy(ink -> assertThat(ink).isCloseTo(150 * 0.1, withinPercentage(10)));
    }

    @Test
    void aFlattenedBoxHasWideSidesAndAFaintTopAndBottom() {
        Node box = rect("r", 0, 0, 15, 500).withStyle(HOLLOW.withPen(Pen.DEFAULT.withWidth(1)));
        BufferedImage image = picture(page(group("g", Transform.at(20, 100.5).withScale(10, 0.1), box)));
        assertThat(List.of(alpha(image, 16, 120), alpha(image, 173, 120))).containsOnly(1.0);
        assertThat(List.of(alpha(image, 100, 100), alpha(image, 100, 150)))
                .allSatisfy(share -> assertThat(share).isCloseTo(0.1, within(0.02)));
    }

    @Test
    void paintersThatAskAtOnceShareOneDecoding() throws IOException, InterruptedException, ExecutionException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(900, 700, BufferedImage.TYPE_INT_RGB), "png", png);
        Picture picture = new Picture("image/png", png.toByteArray());
        ExecutorService painters = Executors.newFixedThreadPool(4);
        Callable<List<BufferedImage>> ask = () -> Pictures.levels(picture);
        List<Future<List<BufferedImage>>> answers = painters.invokeAll(Collections.nCopies(4, ask));
        painters.shutdown();
        for (Future<List<BufferedImage>> answer : answers) {
            assertThat(answer.get()).isSameAs(answers.get(0).get());
        }
    }

    @Property(seed = "34", tries = 400)
    void anyLibraryShapeKeepsItsInkAndFormWhenSmall(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        Node shape = random.oneOf(List.copyOf(Catalogue.entries())).sample();
        Box box = shape.content().box();
        double pixels = random.oneOf(List.of(2.0, random.between(4, 18)));
        Scene scene = Scene.of(page(shape.withLabel(shape.label().saying(""))
                .withStyle(random.oneOf(List.of(SOLID, HOLLOW, Style.DEFAULT))
                        .withPen(Pen.DEFAULT.withWidth(box.longerSide() / 40)))));
        Affine toImage = Affine.translate(Point.ORIGIN.minus(box.centre()))
                .then(Affine.scale(random.oneOf(List.of(1.0, -1.0)), 1))
                .thenScale(pixels / box.longerSide())
                .thenRotate(random.between(0, 360))
                .thenTranslate(random.between(30, 34), random.between(30, 34));
        BufferedImage quick = fast(scene, toImage, SIDE);
        BufferedImage fine = picture(scene, toImage.thenScale(FINER), SIDE * FINER, SIDE * FINER);
        double worst = IntStream.range(0, SIDE * SIDE)
                .mapToDouble(i -> Math.abs(alpha(quick, i % SIDE, i / SIDE) - meanAlpha(fine, i % SIDE, i / SIDE)))
                .max()
                .orElseThrow();
        assertThat(worst).as("%s at %s px", shape.id(), pixels).isLessThan(0.45);
        double wanted = ink(fine) / (FINER * FINER);
        assertThat(ink(quick))
                .as("the ink of %s at %s px", shape.id(), pixels)
                .isCloseTo(wanted, within(0.4 + 0.15 * wanted));
    }

    @Property(seed = "35", tries = 20)
    void aCrowdIsTheSameWhetherPaintedInBatchesOrFoundByItsIndex(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        List<Node> kinds = Catalogue.entries().stream().map(Entry::sample).toList();
        Scene scene = Scene.of(page(IntStream.range(0, 400)
                .mapToObj(i -> Drawings.labelled(random.oneOf(kinds).withId("s" + i), i % 3 == 0 ? "Label" : "")
                        .withTransform(Transform.at(random.between(0, 4000), random.between(0, 4000))))
                .toArray(Node[]::new)));
        Affine toImage = Affine.scale(random.between(0.015, 0.04));
        BufferedImage tiled = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB_PRE);
        for (int tile = 0; tile < 64; tile++) {
            ScenePainter.paint(
                    Surface.of(
                            tiled, new Rectangle(tile % 8 * 8, tile / 8 * 8, 8, 8), new java.awt.Point(), Lighting.DAY),
                    scene,
                    toImage,
                    Lighting.DAY);
        }
        assertThat(ink(tiled)).isGreaterThan(20);
        assertThat(Pixels.of(tiled)).isEqualTo(Pixels.of(fast(scene, toImage, SIDE)));
    }
}
