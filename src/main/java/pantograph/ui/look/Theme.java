package pantograph.ui.look;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.FlatSystemProperties;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.FontUtils;
import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.util.concurrent.CompletableFuture;
import javax.swing.UIManager;
import pantograph.render.Lighting;

/** The light and dark looks. Their colours are in the properties files beside this class. */
public final class Theme {
    /** As on Windows and macOS; Linux desktops default to more than dense panels have room for. */
    private static final int PANEL_FONT_SIZE = 13;

    private Theme() {}

    public static void install(boolean dark) {
        // Java unpacks each face into a temporary file, so only the two in use are loaded, beside the rest of the
        // set-up.
        CompletableFuture<Boolean> faces =
                CompletableFuture.supplyAsync(() -> FlatInterFont.installStyle(FlatInterFont.STYLE_REGULAR)
                        && FlatInterFont.installStyle(FlatInterFont.STYLE_SEMIBOLD));
        FontUtils.registerFontFamilyLoader(FlatInterFont.FAMILY, faces::join);
        FontUtils.registerFontFamilyLoader(FlatInterFont.FAMILY_SEMIBOLD, faces::join);
        FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
        FlatLaf.setPreferredSemiboldFontFamily(FlatInterFont.FAMILY_SEMIBOLD);
        FlatLaf.registerCustomDefaultsSource(Theme.class.getPackageName());
        change(dark);
        if (SystemInfo.isLinux
                && UIScale.unscale(UIManager.getFont("Label.font").getSize()) > PANEL_FONT_SIZE) {
            // FlatLaf derives the UI scale from the font, so the scale is pinned before the font shrinks.
            System.setProperty(FlatSystemProperties.UI_SCALE, Float.toString(UIScale.getUserScaleFactor()));
            UIManager.put(
                    "defaultFont", UIManager.getFont("defaultFont").deriveFont(UIScale.scale((float) PANEL_FONT_SIZE)));
        }
    }

    public static void change(boolean dark) {
        FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    public static Color accent() {
        return UIManager.getColor("Canvas.accent");
    }

    public static Color guide() {
        return UIManager.getColor("Canvas.guide");
    }

    public static Color paper(Lighting lighting) {
        return lighting == Lighting.DAY ? Color.WHITE : UIManager.getColor("Canvas.paper");
    }

    /** What surrounds a page that has a paper size. */
    public static Color desk() {
        return UIManager.getColor("Canvas.desk");
    }

    public static Color text() {
        return UIManager.getColor("Label.foreground");
    }

    public static Color quietText() {
        return UIManager.getColor("Label.disabledForeground");
    }

    public static Color rule() {
        return UIManager.getColor("Separator.foreground");
    }

    public static Color faded(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) Math.round(255 * opacity));
    }
}
