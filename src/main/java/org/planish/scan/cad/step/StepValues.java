package org.planish.scan.cad.step;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.planish.scan.cad.shape.Place;

/** A list of values in a STEP instance. Asking for one that is not there refuses the file. */
record StepValues(StepInstances file, List<?> values, Place place) {
  private static final double LARGEST = 1e30;
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\X2\\\\((?:[0-9A-F]{4}){1,200})\\\\X0\\\\|\\\\X\\\\([0-9A-F]{2})");

  int size() {
    return values.size();
  }

  StepValues from(int index) {
    return new StepValues(file, values.subList(Math.min(index, size()), size()), place);
  }

  boolean isReference(int index) {
    return index < size() && values.get(index) instanceof StepText.Reference;
  }

  long reference(int index) {
    return get(index, StepText.Reference.class, "a reference").number();
  }

  StepInstance instance(int index) {
    return file.get(reference(index), place);
  }

  StepValues list(int index) {
    return new StepValues(file, get(index, List.class, "a list"), place);
  }

  List<StepInstance> instances() {
    return IntStream.range(0, size()).mapToObj(this::instance).toList();
  }

  double real(int index) {
    double value = get(index, Double.class, "a number");
    if (!(Math.abs(value) < LARGEST)) {
      throw place.damaged("a number is out of range");
    }
    return value;
  }

  double[] reals() {
    return IntStream.range(0, size()).mapToDouble(this::real).toArray();
  }

  int whole(int index) {
    return place.whole(real(index));
  }

  /** An enumeration's value; empty if it is unset. */
  String word(int index) {
    return get(index, StepText.Word.class, "a word").name();
  }

  boolean flag(int index) {
    String word = word(index);
    if (!word.equals("T") && !word.equals("F")) {
      throw place.damaged("a value is neither .T. nor .F.");
    }
    return word.equals("T");
  }

  /** A string on one line, with its escaped letters restored; empty if there is none. */
  String text(int index) {
    if (index >= size() || !(values.get(index) instanceof String text)) {
      return "";
    }
    return ESCAPE
        .matcher(decoded(text.replaceAll("[\\r\\n]", "")))
        .replaceAll(match -> Matcher.quoteReplacement(letters(match)))
        .replaceAll("\\p{Cc}", " ")
        .strip();
  }

  /** The file was read as Latin-1, but newer ones hold UTF-8. */
  private static String decoded(String text) {
    String wide = new String(text.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    return wide.indexOf('\ufffd') < 0 ? wide : text;
  }

  private static String letters(MatchResult match) {
    return match.group(1) == null
        ? Character.toString(Integer.parseInt(match.group(2), 16))
        : new String(HexFormat.of().parseHex(match.group(1)), StandardCharsets.UTF_16BE);
  }

  private <T> T get(int index, Class<T> kind, String what) {
    if (index >= size() || !kind.isInstance(values.get(index))) {
      throw place.damaged(what + " is missing among its values");
    }
    return kind.cast(values.get(index));
  }
}
