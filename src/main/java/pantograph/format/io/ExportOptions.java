package pantograph.format.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Unit;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.style.Rgba;
import pantograph.scene.Scene;

/**
 * What to write. Null leaves the choice to the format.
 *
 * @param page counted from 1
 * @param area in page coordinates
 * @param width of a picture in pixels; it overrides {@code scale}
 * @param textAsOutlines whether a vector format gets letters as curves, which need no font
 * @param editable whether a picture carries the drawing inside
 * @param pageFiles the names of the files that the pages go to, if each has its own; links between pages need them
 * @param dpi the resolution that a PNG states; by default the one at which 96 page units are an inch
 * @param embedsFonts whether an SVG carries the glyphs that it uses
 * @param followsDarkMode whether an SVG takes dark colours where its reader prefers them
 */
public record ExportOptions(
        @Nullable Integer page,
        @Nullable Box area,
        @Nullable Integer width,
        double scale,
        Rgba background,
        boolean textAsOutlines,
        boolean editable,
        List<String> pageFiles,
        @Nullable Double dpi,
        boolean embedsFonts,
        boolean followsDarkMode) {
    public static final ExportOptions DEFAULT = new ExportOptions(null, null, null, 1, Rgba.NONE, false, false);

    private static final double MARGIN = 16;

    public ExportOptions(
            @Nullable Integer page,
            @Nullable Box area,
            @Nullable Integer width,
            double scale,
            Rgba background,
            boolean textAsOutlines,
            boolean editable) {
        this(page, area, width, scale, background, textAsOutlines, editable, List.of(), null, false, false);
    }

    public ExportOptions withPageFiles(List<String> changed) {
        return new ExportOptions(
                page,
                area,
                width,
                scale,
                background,
                textAsOutlines,
                editable,
                changed,
                dpi,
                embedsFonts,
                followsDarkMode);
    }

    public ExportOptions withArea(Box changed) {
        return new ExportOptions(
                page,
                changed,
                width,
                scale,
                background,
                textAsOutlines,
                editable,
                pageFiles,
                dpi,
                embedsFonts,
                followsDarkMode);
    }

    public ExportOptions withDpi(@Nullable Double changed) {
        return new ExportOptions(
                page,
                area,
                width,
                scale,
                background,
                textAsOutlines,
                editable,
                pageFiles,
                changed,
                embedsFonts,
                followsDarkMode);
    }

    public ExportOptions forReaders(boolean withFonts, boolean withDarkMode) {
        return new ExportOptions(
                page,
                area,
                width,
                scale,
                background,
                textAsOutlines,
                editable,
                pageFiles,
                dpi,
                withFonts,
                withDarkMode);
    }

    /** The page's own colour, if it has one: its shapes were chosen to be seen on that. */
    public Rgba backgroundOf(Scene scene) {
        Rgba own = scene.page().setup().background();
        return own.isVisible() ? own : background;
    }

    /** The chosen page, else the first. */
    public Page pageOf(Document document) throws IOException {
        int count = document.pages().size();
        if (page != null && page > count) {
            throw new IOException("there is no page " + page + "; the drawing has " + count);
        }
        return document.pages().get(page == null ? 0 : page - 1);
    }

    /** The chosen page, else all. */
    public List<Page> pagesOf(Document document) throws IOException {
        return page == null ? document.pages() : List.of(pageOf(document));
    }

    public ExportOptions withPage(@Nullable Integer changed) {
        return new ExportOptions(
                changed,
                area,
                width,
                scale,
                background,
                textAsOutlines,
                editable,
                pageFiles,
                dpi,
                embedsFonts,
                followsDarkMode);
    }

    /** Pixels for each page unit. */
    public double scaleFor(Box pictured) {
        return width == null ? scale : width / pictured.width();
    }

    public double dpiFor(Box pictured) {
        return dpi == null ? Unit.IN.pixels() * scaleFor(pictured) : dpi;
    }

    /** The chosen area, else the paper, else the content with a margin. */
    public Box areaOf(Scene scene) {
        PageSetup.Paper paper = scene.page().setup().paper();
        if (area != null || paper != null) {
            return area != null ? area : requireNonNull(paper).box();
        }
        Box ink = scene.inkBounds();
        if (ink.isEmpty() || ink.longerSide() == 0) {
            return Box.around(Point.ORIGIN, MARGIN);
        }
        // Whole coordinates keep edges on whole pixels; a microscopic drawing would vanish in such a margin.
        return ink.longerSide() < 1
                ? ink.grown(ink.longerSide() / MARGIN)
                : new Box(Math.floor(ink.minX()), Math.floor(ink.minY()), Math.ceil(ink.maxX()), Math.ceil(ink.maxY()))
                        .grown(MARGIN);
    }
}
