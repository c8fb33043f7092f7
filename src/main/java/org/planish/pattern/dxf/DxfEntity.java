package org.planish.pattern.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.support.InputException;
import org.planish.support.IntList;

/**
 * One entity of a DXF file, as its group codes and values.
 *
 * @param place the file and the line where it starts
 * @param followers the vertices of a polyline, the attributes of an insert, or a block's entities
 */
record DxfEntity(
    String type, String place, IntList codes, List<String> values, List<DxfEntity> followers) {
  /** In drawing units; nothing that is cut lies farther from the origin. */
  private static final double LARGEST = 1e12;

  static DxfEntity start(String type, String place) {
    return new DxfEntity(type, place, new IntList(), new ArrayList<>(), new ArrayList<>());
  }

  String text(int code, String fallback) {
    int index = indexOf(code);
    return index < 0 ? fallback : values.get(index);
  }

  double number(int code, double fallback) {
    int index = indexOf(code);
    return index < 0 ? fallback : numberAt(index);
  }

  boolean hasFlag(int bit) {
    return ((int) number(70, 0) & bit) != 0;
  }

  /** The point whose x has the code. */
  Vec2 point(int code) {
    return new Vec2(number(code, 0), number(code + 10, 0));
  }

  /** All values of a code that is repeated. */
  double[] numbers(int code) {
    return IntStream.range(0, codes.size())
        .filter(i -> codes.get(i) == code)
        .mapToDouble(this::numberAt)
        .toArray();
  }

  List<Vec2> points(int code) {
    double[] xs = numbers(code);
    double[] ys = numbers(code + 10);
    if (xs.length != ys.length) {
      throw damaged("has a point without its x or y");
    }
    return IntStream.range(0, xs.length).mapToObj(i -> new Vec2(xs[i], ys[i])).toList();
  }

  double numberAt(int index) {
    String text = values.get(index).strip();
    double value;
    try {
      value = Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(Math.abs(value) <= LARGEST)) {
      throw damaged("has \"" + text.substring(0, Math.min(40, text.length())) + "\" for a number");
    }
    return value;
  }

  InputException damaged(String problem) {
    return new InputException(
        place, "this " + type + " " + problem, "Save the drawing again as a flat ASCII DXF.");
  }

  private int indexOf(int code) {
    for (int i = 0; i < codes.size(); i++) {
      if (codes.get(i) == code) {
        return i;
      }
    }
    return -1;
  }
}
