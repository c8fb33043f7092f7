package org.planish.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.scan.Inspection;
import org.planish.scan.Scan;
import org.planish.support.Words;

/** An inspection for a person to read. */
final class InspectionText {
  private static final int MOST_LISTED = 12;

  private final List<String> lines = new ArrayList<>();

  private InspectionText() {}

  static String of(Inspection inspection) {
    InspectionText text = new InspectionText();
    text.lines.add(inspection.fileName() + " (" + inspection.asRead().format() + ")");
    text.describeFile(inspection);
    inspection.surface().ifPresent(text::describeSurface);
    List<String> repairs =
        inspection.repairs().stream().map(r -> r.description() + ": " + r.count()).toList();
    text.add("Repairs", repairs.isEmpty() ? List.of("none needed") : repairs);
    text.add(
        "Try",
        inspection.suggestions().stream().map(s -> s.option() + "  (" + s.reason() + ")").toList());
    text.lines.add("Lengths and areas are in the file's own unit.");
    return String.join("\n", text.lines);
  }

  private void describeFile(Inspection inspection) {
    Scan.AsRead read = inspection.asRead();
    add(
        "Holds",
        read.triangles() == 0
            ? Words.count(read.vertices(), "point") + " and no faces"
            : read.vertices() + " vertices, " + extent(read.triangles(), read.area()));
    add("Size", triple(inspection.bounds().size(), 4, " x "));
    add(
        "Range",
        triple(inspection.bounds().min(), 7, ",")
            + " to "
            + triple(inspection.bounds().max(), 7, ","));
    if (!inspection.colours().isEmpty()) {
      add("Colours", inspection.colours());
    }
    if (!inspection.groups().isEmpty()) {
      add("Groups", String.join(", ", shortened(inspection.groups())));
    }
    List<Inspection.Part> parts = inspection.parts();
    add(
        "Parts",
        shortened(
            IntStream.range(0, parts.size())
                .mapToObj(i -> (i + 1) + ": " + describe(parts.get(i)))
                .toList()));
  }

  private static String describe(Inspection.Part part) {
    return extent(part.triangles(), part.area()) + " (" + Words.percent(part.share()) + ")";
  }

  private void describeSurface(Inspection.Surface surface) {
    add(
        "To be used",
        extent(surface.triangles(), surface.area())
            + (surface.borders() == 0
                ? ", closed"
                : ", " + Words.count(surface.borders(), "border"))
            + (surface.handles() == 0 ? "" : ", " + Words.count(surface.handles(), "handle")));
    List<String> widths = surface.holes().stream().map(width -> digits(width, 3)).toList();
    add(
        "Holes",
        widths.isEmpty()
            ? "none"
            : widths.size() + " kept, " + String.join(", ", shortened(widths)) + " across");
    double share = surface.noise() / surface.diagonal();
    add(
        "Noise",
        share < 1e-6
            ? "none"
            : digits(surface.noise(), 2) + " rms, " + digits(100 * share, 2) + "% of the diagonal");
  }

  private void add(String label, String value) {
    add(label, List.of(value));
  }

  private void add(String label, List<String> values) {
    for (int i = 0; i < values.size(); i++) {
      lines.add(String.format(Locale.ROOT, "  %-11s %s", i == 0 ? label : "", values.get(i)));
    }
  }

  private static List<String> shortened(List<String> all) {
    List<String> shown = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_LISTED)));
    if (all.size() > MOST_LISTED) {
      shown.add("and " + (all.size() - MOST_LISTED) + " more");
    }
    return shown;
  }

  private static String extent(int triangles, double area) {
    return Words.count(triangles, "triangle") + ", area " + digits(area, 6);
  }

  private static String triple(Vec3 point, int digits, String between) {
    return List.of(point.x(), point.y(), point.z()).stream()
        .map(value -> digits(value, digits))
        .collect(Collectors.joining(between));
  }

  private static String digits(double value, int count) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(count))
        .stripTrailingZeros()
        .toPlainString();
  }
}
