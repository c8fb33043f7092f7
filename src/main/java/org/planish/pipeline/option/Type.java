package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How to read one kind of value. The common kinds are in {@link Types}.
 *
 * @param label what stands for the value in help, such as {@code LENGTH}
 * @param words the words that shell completion offers
 * @param file the input file that a value names, if it names one
 */
public record Type<T>(
    String label,
    List<String> words,
    Function<Given, T> reader,
    Function<Given, Optional<Path>> file) {
  /** A type whose reader throws {@link Given#refused} at a bad value. */
  public static <T> Type<T> of(String label, Function<Given, T> reader) {
    return new Type<>(label, List.of(), reader, given -> Optional.empty());
  }

  public T read(Given given) {
    return reader.apply(given);
  }

  /** The same type under another label. */
  public Type<T> labelled(String newLabel) {
    return new Type<>(newLabel, words, reader, file);
  }

  /** The same spelling, read as another value. */
  public <R> Type<R> map(Function<T, R> change) {
    return new Type<>(label, words, reader.andThen(change), file);
  }

  /** Only the values that pass the test; the remedy is a sentence that says which those are. */
  public Type<T> where(Predicate<T> test, String remedy) {
    return new Type<>(
        label,
        words,
        given -> {
          T value = read(given);
          if (!test.test(value)) {
            String shown = given instanceof Given.Text ? Spelling.quote(given.text()) : "this";
            throw given.refused(shown + " is out of range", remedy);
          }
          return value;
        },
        file);
  }
}
