package org.wavelift.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and names as people read them, the same in every locale. */
public final class Text {
    private Text() {}

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency for one method.
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** At most six significant digits, with no exponent and no trailing zeros. */
    public static String plain(double value) {
        return rounded(value, 6);
    }

    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal number = BigDecimal.valueOf(value).round(new MathContext(digits));
        double size = Math.abs(value);
        return size >= 1e15 || (size > 0 && size < 1e-9)
                ? number.stripTrailingZeros().toString()
                : number.stripTrailingZeros().toPlainString();
    }

    /** A quantity with thousands marked, and with decimals only while it is small. */
    public static String amount(double value) {
        return Math.abs(value) >= 100 ? format("%,.0f", value) : Math.abs(value) < 1e-6 ? "0" : rounded(value, 3);
    }

    /** With its unit, from which a line cannot break it. */
    public static String amount(double value, String unit) {
        return amount(value) + (unit.isEmpty() ? "" : "\u00a0" + unit);
    }

    /** The name of an enum constant as it stands in scenarios and outputs. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A user's text with the control characters that would disturb a terminal made harmless. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }
}
