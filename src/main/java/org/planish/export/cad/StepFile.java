package org.planish.export.cad;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.planish.export.text.Names;
import org.planish.export.text.TextOutput;

/** The numbered instances of an ISO 10303-21 file, written as they come. */
final class StepFile {
  private static final int LINE = 100;

  private final TextOutput out;
  private int count;

  /** Writes the header. It carries no time, so that a run can be repeated byte for byte. */
  StepFile(OutputStream stream, String title) throws IOException {
    out = new TextOutput(stream);
    out.text("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Formed pieces, in mm'),'2;1');\n");
    out.text("FILE_NAME(").text(string(title));
    out.text(",'1970-01-01T00:00:00',(''),(''),'Planish','Planish','');\n");
    out.text("FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n");
  }

  /** Writes an instance, and returns the reference to it. */
  String add(String type, String... attributes) throws IOException {
    String reference = "#" + ++count;
    out.text(reference).ascii('=').text(type).ascii('(');
    for (int i = 0; i < attributes.length; i++) {
      (i == 0 ? out : out.ascii(',')).text(attributes[i]);
    }
    out.text(");\n");
    return reference;
  }

  /** Writes an instance of several types at once. They must come in alphabetical order. */
  String addComplex(String... parts) throws IOException {
    return add("", String.join("\n", parts));
  }

  void finish() throws IOException {
    out.text("ENDSEC;\nEND-ISO-10303-21;\n").flush();
  }

  /** An aggregate, broken into lines that old readers can hold. */
  static String list(List<String> items) {
    StringBuilder text = new StringBuilder("(");
    int lineStart = 0;
    for (String item : items) {
      text.append(text.length() > 1 ? "," : "");
      if (text.length() > 1 && text.length() - lineStart + item.length() > LINE) {
        lineStart = text.append('\n').length();
      }
      text.append(item);
    }
    return text.append(')').toString();
  }

  static String list(String... items) {
    return list(List.of(items));
  }

  /** A string with the standard's escapes, which hold any script. */
  static String string(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int letter : Names.oneLine(text).codePoints().toArray()) {
      if (letter > 0xFFFF) {
        quoted.append("\\X4\\").append(Names.hex(letter, 8)).append("\\X0\\");
      } else if (letter >= 0x7F) {
        quoted.append("\\X2\\").append(Names.hex(letter, 4)).append("\\X0\\");
      } else {
        quoted.append(Character.toString(letter).repeat(letter == '\'' || letter == '\\' ? 2 : 1));
      }
    }
    return quoted.append('\'').toString();
  }
}
