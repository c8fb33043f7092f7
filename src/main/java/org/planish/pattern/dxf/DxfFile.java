package org.planish.pattern.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.planish.support.InputException;
import org.planish.support.TextFile;

/**
 * The sections of an ASCII DXF file that hold a drawing.
 *
 * @param unit in mm; empty if the header names none
 * @param blocks by their names in capitals
 * @param hiddenLayers those that are frozen or switched off, in capitals
 */
record DxfFile(
    OptionalDouble unit,
    Map<String, DxfEntity> blocks,
    List<DxfEntity> entities,
    Set<String> hiddenLayers) {
  private static final int MOST_BYTES = 200 << 20;

  /** Millimetres in the unit of each value of $INSUNITS, from 1. */
  private static final double[] UNITS = {
    25.4, 304.8, 1_609_344, 1, 10, 1000, 1e6, 25.4e-6, 0.0254, 914.4, 1e-7, 1e-6, 1e-3, 100
  };

  private static final String REMEDY = "Save the drawing again as an ASCII DXF.";

  static DxfFile read(Path file) {
    Map<String, DxfEntity> blocks = new HashMap<>();
    List<DxfEntity> entities = new ArrayList<>();
    Set<String> hidden = new HashSet<>();
    OptionalDouble unit = OptionalDouble.empty();
    List<DxfEntity> open = null;
    DxfEntity leader = null;
    for (DxfEntity entity : records(file)) {
      switch (entity.type()) {
        case "SECTION" -> {
          String name = capitals(entity.text(2, ""));
          open = name.equals("ENTITIES") ? entities : null;
          unit = name.equals("HEADER") ? unit(entity) : unit;
        }
        case "LAYER" -> {
          if (entity.hasFlag(1) || entity.number(62, 1) < 0) {
            hidden.add(capitals(entity.text(2, "")));
          }
        }
        case "BLOCK" -> {
          blocks.put(capitals(entity.text(2, "")), entity);
          open = entity.followers();
        }
        case "ENDBLK", "ENDSEC" -> open = null;
        case "SEQEND" -> leader = null;
        case "VERTEX", "ATTRIB" -> {
          if (leader != null) {
            leader.followers().add(entity);
          }
        }
        default -> {
          leader = entity;
          if (open != null) {
            open.add(entity);
          }
        }
      }
    }
    return new DxfFile(unit, blocks, entities, hidden);
  }

  static String capitals(String name) {
    return name.strip().toUpperCase(Locale.ROOT);
  }

  private static OptionalDouble unit(DxfEntity header) {
    int at = header.values().stream().map(DxfFile::capitals).toList().indexOf("$INSUNITS") + 1;
    int code = at > 0 && at < header.values().size() ? (int) header.numberAt(at) : 0;
    return code >= 1 && code <= UNITS.length
        ? OptionalDouble.of(UNITS[code - 1])
        : OptionalDouble.empty();
  }

  /** Splits the file at each group code 0. */
  private static List<DxfEntity> records(Path file) {
    String text = TextFile.read(file, MOST_BYTES);
    if (text.startsWith("AutoCAD Binary DXF") || text.startsWith("AC10")) {
      throw new InputException(file.toString(), "this is a binary DXF or a DWG file", REMEDY);
    }
    List<DxfEntity> records = new ArrayList<>();
    Iterator<String> lines = text.lines().iterator();
    for (int line = 1; lines.hasNext(); line += 2) {
      String code = lines.next().strip();
      if (line == 1 && code.isEmpty() && lines.hasNext()) {
        code = lines.next().strip();
        line++;
      }
      if (!lines.hasNext()) {
        break;
      }
      String value = lines.next();
      int number = groupCode(code, file + ":" + line);
      if (number == 0 && capitals(value).equals("EOF")) {
        return records;
      } else if (number == 0) {
        records.add(DxfEntity.start(capitals(value), file + ":" + (line + 1)));
      } else if (!records.isEmpty()) {
        records.get(records.size() - 1).codes().add(number);
        records.get(records.size() - 1).values().add(value);
      }
    }
    throw new InputException(
        file.toString(), "this is no DXF file, or it is cut short: it has no EOF", REMEDY);
  }

  private static int groupCode(String code, String place) {
    try {
      return Integer.parseInt(code);
    } catch (NumberFormatException e) {
      throw new InputException(place, "this is not DXF: a group code should stand here", REMEDY);
    }
  }
}
