package pantograph.tool.draw;

import pantograph.edit.shape.Lines;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.stencil.Catalogue;

/** The shapes that are drawn by dragging out a box, with the size that a plain click gives them. */
public enum Figure {
    RECTANGLE("Rectangle", 120, 60),
    ELLIPSE("Ellipse", 120, 80),
    DIAMOND("Diamond", 120, 80),
    HEXAGON("Polygon", 120, 100),
    LINE("Line", 120, 0);

    private final String title;
    private final double width;
    private final double height;

    Figure(String title, double width, double height) {
        this.title = title;
        this.width = width;
        this.height = height;
    }

    String editName() {
        return "Draw " + title;
    }

    /** Between two points of the sheet. */
    Node between(Sheet sheet, Point from, Point to) {
        Box box = Box.spanning(from, to);
        double w = Numbers.tidy(box.width());
        double h = Numbers.tidy(box.height());
        return switch (this) {
            case RECTANGLE -> sheet.node(new Content.Rect(w, h, 0), box.at(0, 0));
            case ELLIPSE -> sheet.node(new Content.Ellipse(w, h), box.at(0, 0));
            case DIAMOND -> sheet.node(new Symbol(Catalogue.get("diamond"), w, h), box.at(0, 0));
            case HEXAGON -> sheet.node(new Symbol(Catalogue.get("polygon"), w, h), box.at(0, 0));
            case LINE -> Lines.between(sheet.node(new Content.Line(1, 0), from), from, to);
        };
    }

    /** Draws one of the usual size. */
    void place(Sheet sheet, Point pageCentre) {
        Box box = sheet.usualBox(pageCentre, width, height);
        sheet.finish(editName(), between(sheet, box.at(0, 0), box.at(1, 1)));
    }
}
