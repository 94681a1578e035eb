package pantograph.ui.changes;

import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import pantograph.compare.Conflict;
import pantograph.compare.Owner;
import pantograph.compare.Resolution;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.RefusedException;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.ui.action.Actions;
import pantograph.ui.look.Previews;
import pantograph.ui.look.ScrollingColumn;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** The conflicts that the drawing holds, each with a picture of either side to choose from. */
final class ConflictList {
    /** The others come as these are settled. */
    private static final int MOST_SHOWN = 12;

    private static final int PICTURE_WIDTH = 116;
    private static final int PICTURE_HEIGHT = 84;
    private static final double SURROUNDINGS = 20;

    private final Actions actions;
    private final Editor editor;
    private final Preferences preferences;
    private final JPanel view = Widgets.panel("insets 8 0 0 0, wrap, gap 0", "[grow, fill]", "[][grow, fill]");
    private final JLabel count = Widgets.heading("");
    private final ScrollingColumn cards = new ScrollingColumn("insets 2 10 10 10, wrap, gapy 4");
    private @Nullable Document shown;

    ConflictList(Actions actions, Preferences preferences) {
        this.actions = actions;
        this.editor = actions.bench().editor();
        this.preferences = preferences;
        count.setName("conflicts.count");
        JPanel head = Widgets.ruled(Widgets.panel("insets 0 10 8 10, gapx 4", "[grow, fill][][]", ""), "0,0,1,0");
        head.add(count, "wmin 0");
        for (boolean mine : new boolean[] {true, false}) {
            JButton all = Widgets.styled(
                    Widgets.named(
                            new JButton("All " + side(mine)),
                            "conflicts.all" + side(mine),
                            "Settle every conflict this way"),
                    "margin: 2,8,2,8; minimumWidth: 0");
            all.setRequestFocusEnabled(false);
            all.addActionListener(event -> choose(Conflict.in(editor.document()), mine));
            head.add(all);
        }
        view.add(head, "wmin 0");
        view.add(Widgets.scrolling(cards), "wmin 0, hmin 0");
    }

    JComponent view() {
        return view;
    }

    private static String side(boolean mine) {
        return mine ? "Mine" : "Theirs";
    }

    void refresh() {
        Document document = editor.document();
        if (Sharing.same(document, shown) || editor.isPreviewing()) {
            return;
        }
        shown = document;
        List<Conflict> conflicts = Conflict.in(document);
        count.setText(conflicts.size() + (conflicts.size() == 1 ? " conflict" : " conflicts"));
        cards.removeAll();
        for (int i = 0; i < Math.min(MOST_SHOWN, conflicts.size()); i++) {
            addCard(conflicts.get(i), "conflict." + i, document);
        }
        if (conflicts.size() > MOST_SHOWN) {
            cards.add(Widgets.quietLabel("and " + (conflicts.size() - MOST_SHOWN) + " more"), "gaptop 10");
        }
        cards.revalidate();
        cards.repaint();
    }

    private void addCard(Conflict conflict, String name, Document document) {
        JTextArea sentence = Widgets.paragraph(conflict.sentence(document), "");
        sentence.setName(name);
        sentence.setToolTipText("Click to show it on the canvas");
        sentence.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        sentence.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                new Rewriting(actions).show(conflict.owner(), conflict.id());
            }
        });
        JPanel sides = Widgets.panel("insets 0, gap 8 2, flowy, wrap 2", "[grow, fill, sg][grow, fill, sg]", "");
        Scene scene = editor.pageScene();
        for (boolean mine : new boolean[] {true, false}) {
            JButton button = Widgets.named(
                    new JButton(side(mine)),
                    name + "." + side(mine),
                    "Choose " + side(mine).toLowerCase(Locale.ROOT));
            Widgets.styled(button, "margin: 4,2,4,2; minimumWidth: 0; font: $semibold.font; iconTextGap: 8");
            button.setIcon(Previews.ofArea(
                    () -> pictureOf(conflict, mine, document, scene),
                    PICTURE_WIDTH,
                    PICTURE_HEIGHT,
                    preferences::lighting,
                    button::repaint));
            button.setHorizontalTextPosition(SwingConstants.CENTER);
            button.setVerticalTextPosition(SwingConstants.BOTTOM);
            button.setRequestFocusEnabled(false);
            button.addActionListener(event -> choose(List.of(conflict), mine));
            JLabel value = Widgets.quietLabel(Widgets.plain(conflict.choice(mine)));
            value.setHorizontalAlignment(SwingConstants.CENTER);
            value.setToolTipText(value.getText().isEmpty() ? null : value.getText());
            sides.add(button, "wmin 0");
            sides.add(value, "wmin 0");
        }
        cards.add(sentence, "wmin 0, gaptop 10");
        cards.add(sides, "wmin 0");
    }

    private void choose(List<Conflict> conflicts, boolean mine) {
        new Rewriting(actions)
                .apply("Choose " + side(mine), document -> Resolution.choosing(document, conflicts, mine));
        if (Conflict.in(editor.document()).isEmpty()) {
            actions.bench().notices().tell("All conflicts are settled. Save to keep your choices.");
        }
    }

    /** Both sides' pictures show the same area, so that a move can be seen. */
    private static Previews.View pictureOf(Conflict conflict, boolean mine, Document document, Scene inView) {
        Scene own = sceneOf(conflict, mine, document, inView);
        Box area = Box.EMPTY;
        for (Scene scene : List.of(own, sceneOf(conflict, !mine, document, inView))) {
            if (conflict.id().isEmpty()) {
                area = area.union(scene.inkBounds());
            } else if (scene.page().contains(conflict.id())) {
                area = area.union(scene.treeBounds(List.of(conflict.id()), Affine.IDENTITY));
            }
        }
        return new Previews.View(own, area.isEmpty() ? area : area.grown(SURROUNDINGS));
    }

    private static Scene sceneOf(Conflict conflict, boolean mine, Document document, Scene inView) {
        Document chosen;
        try {
            chosen = Resolution.choosing(document, List.of(conflict), mine);
        } catch (RefusedException misfit) {
            // Choosing this side says why it cannot be had.
            return Scene.of(Document.blank().pages().get(0));
        }
        Owner owner = conflict.owner();
        Owner pictured = owner.treeIn(document).isPresent()
                ? owner
                : new Owner(Owner.Type.PAGE, inView.page().id());
        Page page = pictured.treeIn(chosen).orElse(Document.blank().pages().get(0));
        return page.id().equals(inView.page().id()) ? inView.updated(page) : Scene.of(page);
    }
}
