package pantograph.ui.export;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import pantograph.edit.Copies;
import pantograph.edit.Snapshot;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.Limits;
import pantograph.format.picture.PngWriter;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Unit;
import pantograph.model.Document;
import pantograph.model.style.Rgba;
import pantograph.render.Pictures;
import pantograph.scene.Scene;
import pantograph.tool.control.Controller;
import pantograph.ui.file.DrawingFile;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.EntryField;
import pantograph.ui.look.NumberField;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** Asks what to export and how, with a preview, and then does it. */
public final class ExportDialog {
    private enum Format {
        PNG("PNG", "png", "Pixels, for slides, chat and the web."),
        SVG("SVG", "svg", "Vector, for the web and other editors."),
        PDF("PDF", "pdf", "Vector, with selectable text."),
        DRAWIO("draw.io", "drawio", "Shapes, labels and connections.");

        final String title;
        final String extension;
        final String use;

        Format(String title, String extension, String use) {
            this.title = title;
            this.extension = extension;
            this.use = use;
        }
    }

    /** A larger one suited one small drawing, and would be too much for the next. */
    private static final double LARGEST_REMEMBERED_SCALE = 8;

    private static final String PAGE = "Page";
    private static final String SELECTION = "Selection";
    private static final String ALL = "All pages";

    private final JFrame owner;
    private final ExportFiles files;
    private final Preferences preferences;
    private final Snapshot snapshot;
    private final Scene scene;
    private final Runnable refreshSoon = Widgets.coalesced(this::refresh);
    private final ExportPreview preview = new ExportPreview();
    private final Segments<Format> format;
    private final Segments<String> part;
    private final NumberField scaleField = new NumberField(
            "export.scale",
            "100% is a pixel for each unit of the page",
            percent -> setScale(percent / 100),
            this::leaveField);
    private final NumberField widthField = new NumberField(
            "export.width", "Width in pixels", width -> setScale(width / area().width()), this::leaveField);
    private final NumberField dpiField = new NumberField(
            "export.dpi",
            "Dots per inch, with the drawing at its true size",
            dpi -> setScale(dpi / Unit.IN.pixels()),
            this::leaveField);
    private final JPanel size = Widgets.panel("insets 0, wrap 3, gapy 4", "[grow, fill, sg]".repeat(3), "");
    private final JCheckBox transparent;
    private final JCheckBox outlines;
    private final JCheckBox fonts;
    private final JCheckBox darkMode;
    private final JCheckBox editable;
    private final JLabel use = Widgets.quietLabel(" ");
    private final JLabel summary = Widgets.quietLabel(" ");
    private final JButton export = new JButton("Export…");
    private final JDialog dialog;
    private Box area = Box.sized(0, 0, 1, 1);
    private double scale;
    private boolean confirmed;

    private ExportDialog(JFrame owner, Controller controller, DrawingFile file, Preferences preferences) {
        this.owner = owner;
        this.files = new ExportFiles(owner, controller, file, preferences);
        this.preferences = preferences;
        snapshot = controller.bench().editor().snapshot();
        scene = controller.bench().editor().scene();
        scale = Numbers.clamp(preferences.number("export.percent", 200) / 100.0, 0.25, LARGEST_REMEMBERED_SCALE);
        Format last = Stream.of(Format.values())
                .filter(known -> known.extension.equals(preferences.text("export.format", "")))
                .findFirst()
                .orElse(Format.PNG);
        format = new Segments<>("export", List.of(Format.values()), known -> known.title, last, refreshSoon);
        part = new Segments<>("export", List.of(PAGE, SELECTION, ALL), title -> title, PAGE, refreshSoon);
        transparent = option("export.transparent", "Transparent background", "Leave out the white behind the drawing");
        outlines = option(
                "export.outlines", "Text as outlines", "Letters become curves, and look the same without the font");
        fonts = option("export.fonts", "Embed fonts", "Text stays text, and looks the same in every browser");
        darkMode = option(
                "export.darkMode",
                "Follow the reader’s dark mode",
                "For READMEs: dark colours where the reader’s system is dark");
        editable = option(
                "export.editable", "Keep it editable", "The picture carries its shapes, and opens here as a drawing");
        dialog = Dialogs.sheet(owner, "export", "Export", content());
    }

    public static void openForPdf(JFrame owner, Controller controller, DrawingFile file, Preferences preferences) {
        preferences.put("export.format", Format.PDF.extension);
        open(owner, controller, file, preferences);
    }

    public static void open(JFrame owner, Controller controller, DrawingFile file, Preferences preferences) {
        if (controller.bench().editor().document().pages().stream()
                .allMatch(page -> page.children().isEmpty())) {
            controller.bench().notices().tell("There is nothing to export yet.");
        } else {
            new ExportDialog(owner, controller, file, preferences).show();
        }
    }

    private JCheckBox option(String name, String text, String tip) {
        JCheckBox box = new JCheckBox(text, Boolean.parseBoolean(preferences.text(name, "")));
        box.setName(name);
        box.setToolTipText(tip);
        box.addActionListener(event -> {
            preferences.put(name, box.isSelected());
            refresh();
        });
        return box;
    }

    private JComponent content() {
        size.add(Widgets.heading("Scale"));
        size.add(Widgets.heading("Width"));
        size.add(Widgets.heading("Resolution"));
        size.add(scaleField, "wmin 0");
        size.add(widthField, "wmin 0");
        size.add(dpiField, "wmin 0");
        JButton cancel = new JButton("Cancel");
        cancel.addActionListener(event -> dialog.dispose());
        export.setName("export.go");
        export.addActionListener(event -> confirm());
        summary.setName("export.summary");
        JPanel form = Widgets.panel("insets 16, wrap, gapy 4, hidemode 3", "[grow, fill]", "");
        form.add(Widgets.heading("Format"));
        form.add(format.view());
        form.add(use, "wmin 0");
        form.add(Widgets.heading("Content"), "gaptop 10");
        form.add(part.view());
        form.add(size, "gaptop 10");
        form.add(transparent, "gaptop 12");
        form.add(darkMode);
        form.add(fonts);
        form.add(outlines);
        form.add(editable);
        form.add(summary, "pushy, bottom, wmin 0");
        form.add(cancel, "split 2, gaptop 8, sizegroupx button");
        form.add(export, "sizegroupx button");
        JPanel content = Widgets.panel("insets 0, gap 0", "[460, grow, fill][312!, fill]", "[400, grow, fill]");
        content.add(preview);
        content.add(Widgets.ruled(form, "0,1,0,0"));
        return content;
    }

    private void show() {
        if (snapshot.selection().isEmpty()) {
            part.disable(SELECTION);
        }
        if (snapshot.document().pages().size() == 1) {
            part.disable(ALL);
        }
        dialog.getRootPane().setDefaultButton(export);
        dialog.setModal(true);
        dialog.setResizable(false);
        dialog.pack();
        dialog.setLocationRelativeTo(owner);
        refresh();
        // It is hidden while the file is chosen. If two dialogs close at once, no window may get the keyboard back.
        do {
            confirmed = false;
            dialog.setVisible(true);
        } while (confirmed && !export());
        dialog.dispose();
    }

    private void confirm() {
        EntryField.commitFocused();
        if (fits()) {
            confirmed = true;
            dialog.setVisible(false);
        }
    }

    /** So that the next Enter exports, and the next Esc cancels. */
    private void leaveField() {
        format.focus();
    }

    private boolean fits() {
        return format.value() != Format.PNG
                || PngWriter.pixels(area.width(), scale) * PngWriter.pixels(area.height(), scale)
                        <= Pictures.MOST_PIXELS;
    }

    private Box area() {
        return area;
    }

    private void setScale(double wanted) {
        scale = wanted > 0 ? Math.min(wanted, Limits.NUMBER) : scale;
        refresh();
    }

    private Document document() {
        return part.value().equals(SELECTION) ? Copies.copy(scene, snapshot.selection()) : snapshot.document();
    }

    private ExportOptions options() {
        Format chosen = format.value();
        return new ExportOptions(
                        part.value().equals(PAGE) ? snapshot.pageIndex() + 1 : null,
                        null,
                        null,
                        chosen == Format.PNG ? scale : 1,
                        transparent.isSelected() && transparent.isVisible() ? Rgba.NONE : Rgba.WHITE,
                        outlines.isSelected(),
                        editable.isSelected())
                .forReaders(fonts.isSelected(), darkMode.isSelected());
    }

    private void refresh() {
        Format chosen = format.value();
        boolean picture = chosen == Format.PNG || chosen == Format.SVG;
        use.setText(chosen.use);
        size.setVisible(chosen == Format.PNG);
        transparent.setVisible(picture);
        darkMode.setVisible(chosen == Format.SVG);
        fonts.setVisible(chosen == Format.SVG);
        fonts.setEnabled(!outlines.isSelected());
        outlines.setVisible(chosen == Format.SVG || chosen == Format.PDF);
        editable.setVisible(picture);
        boolean selection = part.value().equals(SELECTION);
        preview.show(
                () -> selection
                        ? Scene.of(
                                Copies.copy(scene, snapshot.selection()).pages().get(0))
                        : scene,
                options(),
                this::describe);
    }

    private void describe(Box shown) {
        area = shown;
        double factor = options().scale();
        double width = PngWriter.pixels(area.width(), factor);
        double height = PngWriter.pixels(area.height(), factor);
        boolean fits = fits();
        Widgets.styled(summary, fits ? "foreground: $Label.disabledForeground" : "foreground: $Actions.Red");
        int pages = snapshot.document().pages().size();
        scaleField.display(Numbers.display(100 * scale, 0) + "%");
        widthField.display(Numbers.display(width, 0) + " px");
        dpiField.display(Numbers.display(Unit.IN.pixels() * scale, 0) + " dpi");
        export.setEnabled(fits);
        summary.setText(
                !fits
                        ? "Too large: the limit is " + Pictures.MOST_PIXELS / 1_000_000 + " million pixels."
                        : part.value().equals(ALL)
                                ? pages + (editable.isVisible() ? " numbered files" : " pages in one file")
                                        + "; this is page " + (snapshot.pageIndex() + 1)
                                : sizeInWords(width, height));
    }

    private String sizeInWords(double width, double height) {
        Unit unit =
                switch (format.value()) {
                    case PDF -> Unit.MM;
                    case SVG -> scene.page().setup().drafting().onPaper().unit();
                    case PNG, DRAWIO -> Unit.PX;
                };
        int decimals = unit == Unit.PX || unit == Unit.MM ? 0 : 1;
        return format.value() == Format.DRAWIO
                ? " "
                : Numbers.display(width / unit.pixels(), decimals) + " × "
                        + Numbers.display(height / unit.pixels(), decimals) + " " + (unit == Unit.PX ? "pixels" : unit);
    }

    /** False if the user backs out. */
    private boolean export() {
        Format chosen = format.value();
        boolean done = files.export(document(), options(), chosen.title, "." + chosen.extension);
        if (done) {
            preferences.put("export.format", chosen.extension);
            if (chosen == Format.PNG) {
                preferences.put("export.percent", Math.round(100 * scale));
            }
        }
        return done;
    }
}
