package org.planish.export.cad;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.planish.export.text.Decimals;
import org.planish.export.text.Names;
import org.planish.export.text.TextOutput;

/** The five sections of an IGES 5.3 file, in records of 80 columns. */
final class IgesFile {
  private static final int TEXT_COLUMNS = 72;
  private static final int PARAMETER_COLUMNS = 64;
  private static final String BLANKS = " ".repeat(TEXT_COLUMNS);

  /** No real time, so that a run can be repeated byte for byte. */
  private static final String EPOCH = "15H19700101.000000";

  private final List<Entity> entities = new ArrayList<>();

  /** An entity's status: whether it stands alone, and whether it lies among parameters. */
  enum Use {
    ROOT("00000000"),
    PART("00010000"),
    PARAMETRIC_PART("00010500");

    private final String status;

    Use(String status) {
      this.status = status;
    }
  }

  private record Entity(int type, int form, Use use, String label, List<String> lines) {}

  /** Adds an entity, and returns the pointer to it. */
  String add(int type, int form, Use use, List<String> parameters) {
    return add(type, form, use, "", parameters);
  }

  /** The same with a label, of which the directory holds eight characters. */
  String add(int type, int form, Use use, String label, List<String> parameters) {
    List<String> all = new ArrayList<>(List.of(Integer.toString(type)));
    all.addAll(parameters);
    String shown = label.substring(0, Math.min(8, label.length()));
    entities.add(new Entity(type, form, use, shown, lines(all, PARAMETER_COLUMNS)));
    return Integer.toString(2 * entities.size() - 1);
  }

  /** A string in Hollerith's form. IGES knows only ASCII. */
  static String string(String text) {
    String ascii = Names.ascii(text);
    return ascii.isEmpty() ? "" : ascii.length() + "H" + ascii;
  }

  /**
   * Writes the file, in mm.
   *
   * @param reach the largest coordinate
   */
  void write(OutputStream stream, String title, double resolution, double reach)
      throws IOException {
    TextOutput out = new TextOutput(stream);
    String name = string(title);
    List<String> global =
        lines(
            List.of(
                "1H,,1H;",
                name,
                string("surface.igs"),
                "7HPlanish,7HPlanish",
                "32,38,6,308,15",
                name,
                "1.,2,2HMM,1,1.",
                EPOCH,
                Decimals.real(resolution, Decimals.places(resolution, 2)),
                Decimals.real(Math.ceil(reach), 0),
                ",,11,0",
                EPOCH),
            TEXT_COLUMNS);
    end(left(out, "Formed pieces from Planish, in mm", TEXT_COLUMNS), 'S', 1);
    for (int i = 0; i < global.size(); i++) {
      end(left(out, global.get(i), TEXT_COLUMNS), 'G', i + 1);
    }
    directory(out);
    int parameterLines = 0;
    for (int i = 0; i < entities.size(); i++) {
      for (String line : entities.get(i).lines()) {
        end(right(left(out, line, PARAMETER_COLUMNS), 2 * i + 1, 8), 'P', ++parameterLines);
      }
    }
    right(out.ascii('S'), 1, 7);
    right(out.ascii('G'), global.size(), 7);
    right(out.ascii('D'), 2 * entities.size(), 7);
    right(out.ascii('P'), parameterLines, 7);
    end(left(out, "", 40), 'T', 1);
    out.flush();
  }

  private void directory(TextOutput out) throws IOException {
    int firstLine = 1;
    for (int i = 0; i < entities.size(); i++) {
      Entity entity = entities.get(i);
      for (int field : new int[] {entity.type(), firstLine, 0, 0, 0, 0, 0, 0}) {
        right(out, field, 8);
      }
      end(out.text(entity.use().status), 'D', 2 * i + 1);
      for (int field : new int[] {entity.type(), 0, 0, entity.lines().size(), entity.form()}) {
        right(out, field, 8);
      }
      left(out, "", 24 - entity.label().length()).text(entity.label());
      end(right(out, 0, 8), 'D', 2 * i + 2);
      firstLine += entity.lines().size();
    }
  }

  /** Only a string may run on from one line to the next. */
  private static List<String> lines(List<String> parameters, int columns) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < parameters.size(); i++) {
      String parameter = parameters.get(i);
      if (line.length() > 0 && line.length() + parameter.length() >= columns) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(parameter).append(i == parameters.size() - 1 ? ';' : ',');
      while (line.length() > columns) {
        lines.add(line.substring(0, columns));
        line.delete(0, columns);
      }
    }
    lines.add(line.toString());
    return lines;
  }

  private static TextOutput left(TextOutput out, String text, int columns) throws IOException {
    return out.text(text).text(BLANKS.substring(0, columns - text.length()));
  }

  private static TextOutput right(TextOutput out, int number, int columns) throws IOException {
    long bound = 10;
    for (int digits = 1; digits < columns; digits++, bound *= 10) {
      if (number < bound) {
        out.ascii(' ');
      }
    }
    return out.whole(number);
  }

  private static void end(TextOutput out, char section, int number) throws IOException {
    right(out.ascii(section), number, 7).ascii('\n');
  }
}
