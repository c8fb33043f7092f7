package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.List;
import org.planish.scan.cad.shape.Place;
import org.planish.support.InputException;
import org.planish.support.IntList;

/** The sections of an IGES file in its fixed ASCII form. */
final class IgesSections {
  private static final int RECORD = 80;
  private static final int SECTION_COLUMN = 72;
  private static final int PARAMETER_COLUMNS = 64;
  private static final int FIELD = 8;

  private final String name;
  private final List<String> directory = new ArrayList<>();
  private final IntList directoryLines = new IntList();
  private final List<String> parameterLines = new ArrayList<>();
  private final List<String> global;
  private char separator = ',';
  private char terminator = ';';

  /** Stops entities that each name others many times from being followed without end. */
  private long linesLeft;

  /**
   * An entity's two lines in the directory.
   *
   * @param pointer the number of the first of them, by which other entities name it
   * @param transform the pointer to its matrix, or zero
   * @param hidden whether the CAD program had it blanked
   * @param dependent whether it exists only as a part of another entity
   */
  record Entry(
      int pointer,
      int type,
      int form,
      int transform,
      boolean hidden,
      boolean dependent,
      String label) {
    /** The type, with its name if it is one that a user may meet in a refusal. */
    String kind() {
      return switch (type) {
        case 130 -> "an offset curve (type 130)";
        case 412, 414 -> "an array of copies (type " + type + ")";
        default -> type >= 150 && type <= 184 ? "a CSG solid (type " + type + ")" : "type " + type;
      };
    }
  }

  /** Sorts the records of a file whose bytes are taken as Latin-1. */
  IgesSections(String name, String text) {
    this.name = name;
    StringBuilder globalText = new StringBuilder();
    boolean ended = false;
    int number = 0;
    for (String line : records(text)) {
      number++;
      char section = line.length() > SECTION_COLUMN ? line.charAt(SECTION_COLUMN) : ' ';
      switch (ended || line.isBlank() ? 'S' : section) {
        case 'S' -> {}
        case 'G' -> globalText.append(line, 0, SECTION_COLUMN);
        case 'D' -> {
          directory.add(line);
          directoryLines.add(number);
        }
        case 'P' -> parameterLines.add(line);
        case 'T' -> ended = true;
        default ->
            throw new InputException(
                name + ", line " + number,
                "this is no IGES record, with its section's letter in column 73",
                "Export the file again as plain IGES, not compressed or binary.");
      }
    }
    if (!ended || directory.size() % 2 != 0) {
      throw new InputException(
          name,
          "the file ends before its last section",
          "It was cut short: copy or export it again.");
    }
    findDelimiters(globalText.toString().stripLeading());
    global = parameters(globalText.toString(), new Place(name + ", global section"));
    linesLeft = 20L * parameterLines.size() + 1_000_000;
  }

  /** Whether the first bytes are those of an IGES file. */
  static boolean starts(String head) {
    return head.length() >= RECORD && head.substring(SECTION_COLUMN, RECORD).matches("S[ 0]*1 *");
  }

  /** A parameter of the global section, counted from 1; empty where the file gives none. */
  String global(int number) {
    return number <= global.size() ? global.get(number - 1) : "";
  }

  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (int pointer = 1; pointer < directory.size(); pointer += 2) {
      entries.add(entry(pointer, new Place(name)));
    }
    return entries;
  }

  /** The entry that is named at the given place. */
  Entry entry(int pointer, Place from) {
    if (pointer < 1 || pointer >= directory.size() || pointer % 2 == 0) {
      throw from.damaged("it names entity D" + pointer + ", which the file does not have");
    }
    int status = field(pointer, 8);
    return new Entry(
        pointer,
        field(pointer, 0),
        field(pointer, 13),
        field(pointer, 6),
        status / 1_000_000 == 1,
        status / 10_000 % 2 == 1,
        directory.get(pointer).substring(7 * FIELD, 8 * FIELD).strip());
  }

  IgesEntity entity(int pointer, Place from) {
    Entry entry = entry(pointer, from);
    Place place = place(pointer);
    int first = field(pointer, 1);
    int count = field(pointer, 12);
    if (first < 1 || count < 1 || first + count - 1 > parameterLines.size()) {
      throw place.damaged("its parameters are missing");
    }
    linesLeft -= count;
    if (linesLeft < 0) {
      throw place.damaged("entities name each other over and over");
    }
    StringBuilder text = new StringBuilder();
    for (String line : parameterLines.subList(first - 1, first - 1 + count)) {
      text.append(line, 0, PARAMETER_COLUMNS);
    }
    return new IgesEntity(entry, parameters(text.toString(), place), place);
  }

  Place place(int pointer) {
    return new Place(name + ", line " + directoryLines.get(pointer - 1) + ", entity D" + pointer);
  }

  /** One of the 18 fields of an entry, counted from 0 and without the line numbers. */
  private int field(int pointer, int index) {
    int column = FIELD * (index % 9);
    String word = directory.get(pointer - 1 + index / 9).substring(column, column + FIELD);
    // The status is four numbers of two digits, which some writers pad with blanks.
    word = index == 8 ? word.replace(' ', '0') : word.strip();
    return word.isEmpty() ? 0 : place(pointer).whole(place(pointer).number(word));
  }

  private static List<String> records(String text) {
    if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
      return text.lines().toList();
    }
    List<String> records = new ArrayList<>();
    for (int at = 0; at < text.length(); at += RECORD) {
      records.add(text.substring(at, Math.min(text.length(), at + RECORD)));
    }
    return records;
  }

  private void findDelimiters(String text) {
    int second = 1;
    if (text.startsWith("1H") && text.length() > 3) {
      separator = text.charAt(2);
      second = 4;
    }
    if (text.startsWith("1H", second) && text.length() > second + 2) {
      terminator = text.charAt(second + 2);
    }
  }

  /** Splits at the separators. A string is its length, an H, and then any characters at all. */
  private List<String> parameters(String text, Place place) {
    List<String> words = new ArrayList<>();
    int start = 0;
    String string = null;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter == separator || letter == terminator) {
        words.add(string == null ? text.substring(start, at).strip() : string);
        if (letter == terminator) {
          return words;
        }
        start = at + 1;
        string = null;
      } else if (letter == 'H' && string == null) {
        int length = place.whole(place.number(text.substring(start, at).strip()));
        if (length < 0 || length >= text.length() - at) {
          throw place.damaged("a string runs past its end");
        }
        string = text.substring(at + 1, at + 1 + length);
        at += length;
      }
    }
    throw place.damaged("its parameters do not end");
  }
}
