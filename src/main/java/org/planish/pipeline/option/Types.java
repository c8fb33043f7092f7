package org.planish.pipeline.option;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The kinds of value that options take. Lengths come out in mm, shares as fractions. */
public final class Types {
  private static final Map<String, Double> MILLIMETRES =
      Map.of("mm", 1.0, "cm", 10.0, "m", 1000.0, "in", 25.4, "\"", 25.4, "ft", 304.8);
  private static final String LENGTH_REMEDY = "Give a length in mm, cm, m, in or ft, such as 2mm.";
  private static final String NOT_NEGATIVE = "Give a value that is not negative.";
  private static final String POSITIVE = "Give a value above zero.";

  public static final Type<String> TEXT = Type.of("TEXT", Given::text);

  /** On or off. On the command line the option alone turns it on. */
  public static final Type<Boolean> FLAG = Type.of("true|false", Types::flag);

  /** Any number without a unit. */
  public static final Type<Double> NUMBER =
      measure("NUMBER", "0.25", Map.of("", 1.0), "Give a plain number, such as 0.25.");

  /** A number that is not negative. */
  public static final Type<Double> WEIGHT = NUMBER.where(value -> value >= 0, NOT_NEGATIVE);

  /** A length of either sign, such as a coordinate. */
  public static final Type<Double> SIGNED_LENGTH =
      measure("LENGTH", "2mm or 0.1in", MILLIMETRES, LENGTH_REMEDY);

  /** A length that is not negative. */
  public static final Type<Double> LENGTH = SIGNED_LENGTH.where(value -> value >= 0, NOT_NEGATIVE);

  public static final Type<Double> POSITIVE_LENGTH =
      SIGNED_LENGTH.where(value -> value > 0, POSITIVE);

  /** A share from 0% to 100%. */
  public static final Type<Double> PERCENT =
      measure(
              "PERCENT",
              "0.5%",
              Map.of("%", 0.01),
              "Give a percentage with its sign, such as 0.5%.")
          .where(value -> value >= 0 && value <= 1, "Give a share from 0% to 100%.");

  /** A length above zero, or a percentage of the scan's diagonal. */
  public static final Type<Distance> DISTANCE =
      Type.of("LENGTH|PERCENT", Types::distance).where(value -> value.amount() > 0, POSITIVE);

  /** Degrees from -360 to 360, with or without {@code deg}, as radians. */
  public static final Type<Double> ANGLE =
      measure(
              "DEGREES",
              "2deg",
              Map.of("", 1.0, "deg", 1.0, "degrees", 1.0, "°", 1.0, "rad", 180 / Math.PI),
              "Give an angle in degrees, such as 2deg.")
          .where(value -> Math.abs(value) <= 360, "Give an angle of at most 360deg.")
          .map(Math::toRadians);

  /** A stress above zero, in MPa. */
  public static final Type<Double> STRESS =
      measure(
              "STRESS",
              "20MPa",
              Map.of("mpa", 1.0, "gpa", 1000.0, "psi", 0.006894757, "ksi", 6.894757),
              "Give a stress in MPa, GPa, psi or ksi, such as 20MPa.")
          .where(value -> value > 0, POSITIVE);

  /** Two lengths, such as {@code 1250x2500mm} or {@code 4ft x 96in}. */
  public static final Type<Size> SIZE =
      Type.of("WxH", Types::size)
          .where(size -> size.width() > 0 && size.height() > 0, "Give two lengths above zero.");

  /** An input file. It is relative to the config or job list that names it, and must exist. */
  public static final Type<Path> FILE =
      new Type<>("FILE", List.of(), Types::path, given -> Optional.of(path(given)));

  private Types() {}

  /** A whole number within the bounds. */
  public static Type<Integer> count(int least, int most) {
    String remedy = "Give a whole number from " + least + " to " + most + ".";
    Function<Given, Double> reader =
        given -> {
          // Spreadsheets write 60 as 60.0, but 1.000 is more likely a thousand than one.
          if (!Spelling.plain(given.text()).matches("[-+]?\\d+([.,]00?)?")) {
            throw given.refused(
                Spelling.quote(given.text()) + " is not a plain whole number", remedy);
          }
          return NUMBER.read(given);
        };
    return Type.of("N", reader)
        .where(value -> value >= least && value <= most, remedy)
        .map(Double::intValue);
  }

  /** Two whole numbers such as {@code 7x13}, each within the bounds. */
  public static Type<Counts> counts(int least, int most) {
    return Type.of("AxB", Types::twoCounts)
        .where(
            counts -> counts.smaller() >= least && counts.larger() <= most,
            "Give two counts from " + least + " to " + most + ".");
  }

  /** One of an enum's constants, in lower case with hyphens. */
  public static <E extends Enum<E>> Type<E> choice(Class<E> type) {
    return choice(List.of(type.getEnumConstants()), constant -> Spelling.key(constant.name()));
  }

  /** One of the words, which are in lower case. */
  public static Type<String> choice(String... words) {
    return choice(List.of(words), word -> word);
  }

  /** One of the values, by its name in any letter case. */
  public static <T> Type<T> choice(List<T> values, Function<T, String> name) {
    Map<String, T> byKey = new LinkedHashMap<>();
    values.forEach(value -> byKey.put(Spelling.key(name.apply(value)), value));
    List<String> words = List.copyOf(byKey.keySet());
    Function<Given, T> reader =
        given -> {
          T value = byKey.get(Spelling.key(given.text()));
          if (value == null) {
            throw given.refused(
                Spelling.quote(given.text()) + " is not one of " + String.join(", ", words),
                Spelling.suggest(given.text(), words, "Give one of those."));
          }
          return value;
        };
    return new Type<>(String.join("|", words), words, reader, given -> Optional.empty());
  }

  /** One value or more, as a YAML list or with commas between them. */
  public static <T> Type<List<T>> list(Type<T> item) {
    Function<Given, List<T>> reader =
        given -> {
          if (given.items().isEmpty()) {
            throw given.refused("the list is empty", "Give at least one " + item.label() + ".");
          }
          return given.items().stream().map(item::read).toList();
        };
    return new Type<>(item.label() + ",...", item.words(), reader, given -> Optional.empty());
  }

  /** One of the words, read by {@code word}, or else an input file, read by {@code file}. */
  public static <T> Type<T> wordOrFile(
      String label, List<String> words, Function<String, T> word, Function<Path, T> file) {
    Function<Given, T> reader =
        given -> {
          String key = Spelling.key(given.text());
          if (words.contains(key)) {
            return word.apply(key);
          }
          if (!Files.exists(path(given))) {
            throw given.refused(
                Spelling.quote(given.text()) + " is neither a known name nor a file",
                Spelling.suggest(
                    key, words, "Give a file or one of " + String.join(", ", words) + "."));
          }
          return file.apply(path(given));
        };
    return new Type<>(
        label,
        words,
        reader,
        given ->
            words.contains(Spelling.key(given.text()))
                ? Optional.empty()
                : Optional.of(path(given)));
  }

  /** The path that the value names, whether or not anything is there. */
  public static Path path(Given given) {
    String text = given.text();
    Path folder = ((Given.Text) given).folder();
    try {
      // Names may hold the no-break spaces that text() drops, and Windows writes backslashes.
      Path literal = folder.resolve(((Given.Text) given).value());
      return Files.exists(literal) ? literal : folder.resolve(text.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw given.refused(
          Spelling.quote(text) + " is not a path that this system can open",
          "Check its letters; names outside ASCII need a UTF-8 locale.");
    }
  }

  static void requireFile(Path path, Given given) {
    if (Files.isDirectory(path)) {
      throw given.refused(path + " is a folder", "Name a file.");
    }
    if (!Files.exists(path)) {
      throw given.refused(
          "there is no file " + path,
          "Check the name; a path in a config or job list is relative to that file.");
    }
  }

  private static Type<Double> measure(
      String label, String example, Map<String, Double> factors, String remedy) {
    return Type.of(label, given -> Quantity.of(given, given.text(), example).in(factors, remedy));
  }

  /** Spreadsheets save these two words in their own language. */
  private static boolean flag(Given given) {
    return switch (Spelling.key(given.text())) {
      case "true", "yes", "on", "1", "wahr", "vrai", "verdadero", "vero" -> true;
      case "false", "no", "off", "0", "falsch", "faux", "falso" -> false;
      default ->
          throw given.refused(
              Spelling.quote(given.text()) + " is neither true nor false", "Give true or false.");
    };
  }

  private static Distance distance(Given given) {
    Quantity quantity = Quantity.of(given, given.text(), "2mm or 0.5%");
    if (quantity.unit().equals("%")) {
      return new Distance(PERCENT.read(given), true);
    }
    String remedy = "Give a length such as 2mm, or a share of the scan's diagonal such as 0.5%.";
    return new Distance(quantity.in(MILLIMETRES, remedy), false);
  }

  private static Counts twoCounts(Given given) {
    Quantity[] pair = pair(given, "7x13");
    int[] counts = new int[2];
    for (int i = 0; i < 2; i++) {
      double number = pair[i].number();
      if (number != Math.rint(number) || !pair[i].unit().isEmpty()) {
        throw given.refused(
            Spelling.quote(given.text()) + " is not two whole numbers", "Write it like 7x13.");
      }
      counts[i] = (int) number;
    }
    return new Counts(Math.max(counts[0], counts[1]), Math.min(counts[0], counts[1]));
  }

  private static Size size(Given given) {
    Quantity[] pair = pair(given, "1250x2500mm");
    Quantity first =
        pair[0].unit().isEmpty() ? new Quantity(given, pair[0].number(), pair[1].unit()) : pair[0];
    String remedy = "Give two lengths with their unit, such as 1250x2500mm.";
    return new Size(first.in(MILLIMETRES, remedy), pair[1].in(MILLIMETRES, remedy));
  }

  private static Quantity[] pair(Given given, String example) {
    String[] parts = given.text().toLowerCase(Locale.ROOT).split("[x×*]", -1);
    if (parts.length != 2) {
      throw given.refused(
          Spelling.quote(given.text()) + " is not two numbers with an x between them",
          "Write it like " + example + ".");
    }
    return new Quantity[] {
      Quantity.of(given, parts[0], example), Quantity.of(given, parts[1], example)
    };
  }
}
