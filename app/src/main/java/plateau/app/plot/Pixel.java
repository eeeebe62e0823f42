package plateau.app.plot;

/** A place in a figure, measured from the top left corner of its frame. */
record Pixel(double x, double y) {
    double distance(Pixel other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The place that lies the given share of the way to another. */
    Pixel towards(Pixel other, double share) {
        return new Pixel(x + share * (other.x - x), y + share * (other.y - y));
    }

    Pixel moved(double right, double down) {
        return new Pixel(x + right, y + down);
    }

    String coordinates() {
        return Svg.number(x) + " " + Svg.number(y);
    }
}
