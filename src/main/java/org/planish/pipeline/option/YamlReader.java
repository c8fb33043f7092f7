package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.planish.support.InputException;
import org.planish.support.TextFile;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML into values that know their lines. It works on the parser's events, so that nesting
 * and the growth through aliases are counted before they cost anything.
 */
public final class YamlReader {
  private static final int MOST_BYTES = 2 << 20;
  private static final int MOST_DEPTH = 20;
  private static final int MOST_VALUES = 200_000;

  /** What an alias stands for, with the number of values in it and how deeply they nest. */
  private record Anchored(Given value, int size, int height) {}

  private final IntFunction<String> placeOfLine;
  private final Path folder;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int valueCount;
  private int deepest;

  private YamlReader(String text, Path folder, IntFunction<String> placeOfLine) {
    this.placeOfLine = placeOfLine;
    this.folder = folder;
    this.events = new Parse(LoadSettings.builder().build()).parseString(text).iterator();
  }

  /** The file's one document. Paths in it are relative to the file. */
  public static Given read(Path file) {
    return parse(
        TextFile.read(file, MOST_BYTES), file.resolveSibling(""), line -> file + ", line " + line);
  }

  /** YAML that Planish itself wrote, under a name for messages. */
  public static Given builtIn(String name, String text) {
    return parse(text, Path.of(""), line -> name + ", line " + line);
  }

  static Given inline(Given.Text text) {
    return parse(text.value(), text.folder(), line -> text.place());
  }

  private static Given parse(String text, Path folder, IntFunction<String> placeOfLine) {
    // Text pasted from web pages and word processors is indented with no-break spaces.
    String spaced = text.replace('\u00a0', ' ').replaceAll("(?<=[^\\s])[ \\t]*\\t[ \\t]*", " ");
    try {
      return new YamlReader(spaced, folder, placeOfLine).document();
    } catch (MarkedYamlEngineException e) {
      throw new InputException(
          placeOfLine.apply(e.getProblemMark().map(Mark::getLine).orElse(0) + 1),
          "this is not valid YAML (" + e.getProblem().strip() + ")",
          remedy(e));
    } catch (ReaderException e) {
      long line = spaced.codePoints().limit(e.getPosition()).filter(c -> c == '\n').count() + 1;
      throw new InputException(
          placeOfLine.apply((int) line),
          "it holds a control character",
          "Save it as plain UTF-8 text.");
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(
          placeOfLine.apply(1), "this is not valid YAML", "Save it as plain UTF-8 text.");
    }
  }

  private static String remedy(MarkedYamlEngineException e) {
    if (e.getProblem().contains("TAB")) {
      return "Indent with spaces, not tabs.";
    }
    if (String.valueOf(e.getContext()).contains("double-quoted")) {
      return "Close the quotes, and put a path with backslashes in single quotes.";
    }
    return "Check the indentation, the brackets and the space after each colon.";
  }

  private Given document() {
    Given root = new Given.Text(placeOfLine.apply(1), folder, "");
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent node) {
        Given next = value(node, 0);
        if (!next.isBlank() && !root.isBlank()) {
          throw next.refused("a second document starts here", "Keep one document in a file.");
        }
        root = next.isBlank() ? root : next;
      }
    }
    return root;
  }

  private Given value(NodeEvent event, int depth) {
    String place = placeOfLine.apply(event.getStartMark().map(Mark::getLine).orElse(0) + 1);
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw new InputException(
            place, "this alias has no anchor before it", "Write the value out, or quote it.");
      }
      count(place, anchored.size(), depth + anchored.height());
      return anchored.value();
    }
    int countBefore = valueCount;
    int deepestBefore = deepest;
    deepest = depth;
    count(place, 1, depth);
    Given value =
        event instanceof ScalarEvent scalar
            ? new Given.Text(place, folder, scalar.getValue())
            : collection(event, place, depth);
    Anchored anchored = new Anchored(value, valueCount - countBefore, deepest - depth);
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return value;
  }

  private Given collection(Event start, String place, int depth) {
    List<Given> children = new ArrayList<>();
    while (events.next() instanceof NodeEvent child) {
      children.add(value(child, depth + 1));
    }
    if (start.getEventId() == Event.ID.SequenceStart) {
      return new Given.Items(place, List.copyOf(children));
    }
    List<Given.Entry> entries = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < children.size(); i += 2) {
      Given name = children.get(i);
      String key = Spelling.key(name.text());
      if (!seen.add(key)) {
        throw name.refused(Spelling.quote(key) + " is given twice", "Keep one of the two.");
      }
      entries.add(new Given.Entry(name.place(), key, children.get(i + 1)));
    }
    return new Given.Keys(place, List.copyOf(entries));
  }

  private void count(String place, int values, int depth) {
    valueCount += values;
    deepest = Math.max(deepest, depth);
    if (depth > MOST_DEPTH) {
      throw new InputException(
          place,
          "values nest more than " + MOST_DEPTH + " deep",
          "Check the brackets and the indentation.");
    }
    if (valueCount > MOST_VALUES) {
      throw new InputException(
          place,
          "there are more than " + MOST_VALUES + " values, aliases counted in full",
          "Use fewer values or aliases.");
    }
  }
}
