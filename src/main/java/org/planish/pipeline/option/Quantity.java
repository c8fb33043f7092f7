package org.planish.pipeline.option;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with the unit written after it, which may be empty. */
record Quantity(Given source, double number, String unit) {
  private static final Pattern FORM =
      Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[-+]?\\d{1,3})?) *([a-z%°\"]*)");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final int LONGEST = 64;
  private static final double LARGEST = 1e15;

  /** Reads the text, a part of the source. The example shows what a good value looks like. */
  static Quantity of(Given source, String text, String example) {
    Matcher matcher =
        FORM.matcher(Spelling.plain(text).strip().toLowerCase(Locale.ROOT).replace('\u2212', '-'));
    if (text.length() > LONGEST || !matcher.matches()) {
      throw source.refused(
          Spelling.quote(source.text()) + " cannot be read", "Write it like " + example + ".");
    }
    String digits = matcher.group(1);
    if (THOUSANDS.matcher(digits).matches()) {
      throw source.refused(
          "the comma in " + digits + " may mark decimals or thousands",
          "Write " + digits.replace(',', '.') + " or " + digits.replace(",", "") + ".");
    }
    double number = Double.parseDouble(digits.replace(',', '.'));
    if (Math.abs(number) > LARGEST) {
      throw source.refused(digits + " is too large", "Write it like " + example + ".");
    }
    return new Quantity(source, number, matcher.group(2));
  }

  /** The number times its unit's factor, rounded once. Only zero may go without a unit. */
  double in(Map<String, Double> factors, String remedy) {
    Double factor = factors.get(unit);
    if (factor != null) {
      return BigDecimal.valueOf(number).multiply(BigDecimal.valueOf(factor)).doubleValue();
    }
    if (unit.isEmpty() && number == 0) {
      return 0;
    }
    throw source.refused(
        Spelling.quote(source.text()) + (unit.isEmpty() ? " has no unit" : " has the wrong unit"),
        remedy);
  }
}
