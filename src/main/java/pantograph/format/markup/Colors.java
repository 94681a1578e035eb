package pantograph.format.markup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pantograph.geometry.Numbers;
import pantograph.model.style.Rgba;

/** Colours as CSS and X11 write them. */
public final class Colors {
    public static final Rgba BLACK = Rgba.opaque(0);

    private static final Map<String, Rgba> CSS = load("css-colors.txt");
    private static final Map<String, Rgba> X11 = load("x11-colors.txt");
    private static final Pattern FUNCTION = Pattern.compile("(rgba?|hsla?|light-dark)\\((.{1,200})\\)", Pattern.DOTALL);
    private static final Pattern GREY = Pattern.compile("gr[ae]y(100|\\d\\d?)");

    private Colors() {}

    private static Map<String, Rgba> load(String resource) {
        try (InputStream file = requireNonNull(Colors.class.getResourceAsStream(resource))) {
            return Pattern.compile("(\\w+)=(\\p{XDigit}{6})")
                    .matcher(new String(file.readAllBytes(), StandardCharsets.US_ASCII))
                    .results()
                    .collect(Collectors.toMap(
                            entry -> entry.group(1), entry -> Rgba.opaque(Integer.parseInt(entry.group(2), 16))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Optional<Rgba> css(String text) {
        String color = text.strip().toLowerCase(Locale.ROOT);
        Matcher function = FUNCTION.matcher(color);
        if (function.matches()) {
            return function.group(1).equals("light-dark")
                    ? css(Css.split(function.group(2), ',').get(0))
                    : mixed(
                            function.group(1).startsWith("rgb"),
                            List.of(function.group(2).strip().split("[\\s,/]+", -1)));
        }
        if (color.startsWith("#") && color.length() == 5) {
            return Rgba.parse(color.replaceAll("\\p{XDigit}", "$0$0"));
        }
        return Rgba.parse(color.equals("transparent") ? "none" : color).or(() -> Optional.ofNullable(CSS.get(color)));
    }

    public static Optional<Rgba> x11(String text) {
        String name = text.toLowerCase(Locale.ROOT).replace(" ", "");
        Matcher grey = GREY.matcher(name);
        return grey.matches()
                ? Optional.of(Rgba.opaque(0x010101 * Math.round(Integer.parseInt(grey.group(1)) * 2.55f)))
                : Optional.ofNullable(X11.get(name)).or(() -> css(name));
    }

    private static Optional<Rgba> mixed(boolean rgb, List<String> parts) {
        List<Double> amounts = new ArrayList<>();
        for (String part : parts) {
            int index = amounts.size();
            Optional<Double> amount = index == 3
                    ? Css.share(part)
                    : rgb ? Css.length(part, 0, 255) : index == 0 ? Css.degrees(part) : Css.length(part, 0, 100);
            if (amount.isEmpty()) {
                return Optional.empty();
            }
            amounts.add(amount.get());
        }
        if (amounts.size() < 3 || amounts.size() > 4) {
            return Optional.empty();
        }
        int color = 0;
        for (int channel = 0; channel < 3; channel++) {
            double level = rgb ? amounts.get(channel) : 255 * hslChannel(channel, amounts);
            color = (color << 8) | (int) Math.round(Numbers.clamp(level, 0, 255));
        }
        return Optional.of(faded(Rgba.opaque(color), amounts.size() == 4 ? amounts.get(3) : 1));
    }

    private static double hslChannel(int channel, List<Double> hsl) {
        double light = Numbers.clamp(hsl.get(2) / 100, 0, 1);
        double swing = Numbers.clamp(hsl.get(1) / 100, 0, 1) * Math.min(light, 1 - light);
        double hour = ((hsl.get(0) / 30 - 4 * channel) % 12 + 12) % 12;
        return light - swing * Numbers.clamp(Math.min(hour - 3, 9 - hour), -1, 1);
    }

    public static Rgba faded(Rgba color, double opacity) {
        int alpha = (int) Math.round(color.alpha() * Numbers.clamp(opacity, 0, 1));
        return color.withAlpha(alpha);
    }
}
