package plateau.app.network;

/** Sorts names as people do: n2 before n10. */
final class NaturalOrder {
    private NaturalOrder() {}

    static int compare(String first, String second) {
        int index = 0;
        while (index < first.length() && index < second.length()) {
            int digits = digitsAt(first, index);
            int otherDigits = digitsAt(second, index);
            if (digits > 0 && otherDigits > 0 && digits != otherDigits) {
                return Integer.compare(digits, otherDigits);
            }
            for (int end = index + Math.max(digits, 1); index < end; index++) {
                if (first.charAt(index) != second.charAt(index)) {
                    return Character.compare(first.charAt(index), second.charAt(index));
                }
            }
        }
        return Integer.compare(first.length(), second.length());
    }

    private static int digitsAt(String name, int start) {
        int end = start;
        while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
