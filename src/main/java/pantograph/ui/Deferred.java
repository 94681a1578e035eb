package pantograph.ui;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import pantograph.ui.look.Widgets;

/** A panel that is hidden at first, and so need not be built while the program starts. */
final class Deferred<T> {
    private final JPanel view = Widgets.panel("insets 0, hidemode 3", "[0::, grow, fill]", "[0::, grow, fill]");
    private final Supplier<T> maker;
    private final Function<T, JComponent> viewOf;
    private @Nullable T made;

    Deferred(Supplier<T> maker, Function<T, JComponent> viewOf) {
        this.maker = maker;
        this.viewOf = viewOf;
    }

    /** It takes no room until the panel is made and visible. */
    JComponent view() {
        return view;
    }

    T get() {
        if (made == null) {
            made = maker.get();
            view.add(viewOf.apply(made), "wmin 0, hmin 0");
            view.revalidate();
        }
        return made;
    }

    void ifMade(Consumer<T> action) {
        if (made != null) {
            action.accept(made);
        }
    }
}
