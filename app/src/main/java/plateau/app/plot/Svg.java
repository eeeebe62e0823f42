package plateau.app.plot;

import java.util.List;

/** Collects SVG elements. */
final class Svg {
    private final StringBuilder text = new StringBuilder();

    /** A length to two decimals, the same in every locale. */
    static String number(double value) {
        long hundredths = Math.round(Math.abs(value) * 100);
        long fraction = hundredths % 100;
        String whole = (value < 0 && hundredths > 0 ? "-" : "") + hundredths / 100;
        return fraction == 0 ? whole : whole + "." + fraction / 10 + (fraction % 10 == 0 ? "" : fraction % 10);
    }

    /** The path data of straight lines through the places. */
    static String through(List<Pixel> places) {
        StringBuilder data = new StringBuilder();
        for (Pixel place : places) {
            data.append(data.isEmpty() ? 'M' : 'L').append(place.coordinates());
        }
        return data.toString();
    }

    /** Opens the root element, on a white ground. */
    void openDocument(String title, String classes, double figureWidth, double figureHeight) {
        String width = number(figureWidth);
        String height = number(figureHeight);
        open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "class",
                classes,
                "role",
                "img",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                "Helvetica, Arial, 'Liberation Sans', sans-serif",
                "font-size",
                number(Label.SIZE),
                "stroke-linejoin",
                "round");
        element("title", Markup.escape(title));
        element("rect", "", "width", width, "height", height, "fill", "#ffffff");
    }

    /** Opens an element; the attributes are names and values in turn. */
    void open(String name, String... attributes) {
        tag(name, attributes);
        text.append(">\n");
    }

    void close(String name) {
        text.append("</").append(name).append(">\n");
    }

    /** An element around content that is already markup. */
    void element(String name, String content, String... attributes) {
        tag(name, attributes);
        text.append(content.isEmpty() ? "/>\n" : ">" + content + "</" + name + ">\n");
    }

    void path(String data, String... attributes) {
        if (!data.isEmpty()) {
            tag("path", attributes);
            text.append(" d=\"").append(data).append("\"/>\n");
        }
    }

    /** A label whose baseline passes through the place. */
    void label(String label, Pixel place, String anchor) {
        element("text", Label.markup(label), "x", number(place.x()), "y", number(place.y()), "text-anchor", anchor);
    }

    private void tag(String name, String... attributes) {
        text.append('<').append(name);
        for (int index = 0; index < attributes.length; index += 2) {
            text.append(' ' + attributes[index] + "=\"" + Markup.escape(attributes[index + 1]) + '"');
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
