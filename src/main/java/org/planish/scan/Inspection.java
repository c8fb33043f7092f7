package org.planish.scan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Box;
import org.planish.scan.repair.Fix;
import org.planish.scan.repair.Handles;
import org.planish.scan.repair.Holes;
import org.planish.scan.repair.Loop;
import org.planish.scan.repair.WorkingMesh;
import org.planish.support.InputException;
import org.planish.support.Progress;
import org.planish.support.Words;

/**
 * What a file holds and what is wrong with it. Lengths and areas are in the file's own numbers.
 *
 * @param bounds round every vertex
 * @param groups the names of its OBJ groups or STL solids, when there are several
 * @param parts largest first, without specks
 * @param surface what a run would work on; empty when there is nothing
 * @param repairs what a run would do to it
 * @param warnings among them the reason why there is no surface
 * @param colours in words; empty when it has none
 */
public record Inspection(
    String fileName,
    Scan.AsRead asRead,
    Box bounds,
    List<String> groups,
    List<Part> parts,
    Optional<Surface> surface,
    List<Scan.Repair> repairs,
    List<String> warnings,
    List<Suggestion> suggestions,
    String colours) {

  /** A connected part, with its share of the whole area. */
  public record Part(int triangles, double area, double share) {}

  /**
   * The chosen part after repair.
   *
   * @param borders outlines and holes together
   * @param holes the width of each hole that is kept, widest first
   * @param noise the standard deviation across the surface
   */
  public record Surface(
      int triangles,
      double area,
      double diagonal,
      int borders,
      List<Double> holes,
      int handles,
      double noise) {}

  /** An option as it would be typed, and why it may help. */
  public record Suggestion(String option, String reason) {}

  /**
   * Reads and repairs the file as a run would.
   *
   * @throws InputException when the file cannot be read or an option does not fit it, but not when
   *     it merely holds no surface
   */
  public static Inspection of(Path file, ScanOptions options, Progress progress) {
    Ingest ingest = ScanLoader.ingest(file, options, progress);
    Optional<Surface> surface = Optional.empty();
    List<Suggestion> suggestions = List.of();
    try {
      Scan scan = ingest.scan();
      surface = Optional.of(surface(ingest, scan));
      suggestions = suggest(ingest, scan, surface.get());
    } catch (InputException e) {
      if (!e.place().equals(file.toString())) {
        throw e;
      }
      ingest.warnings.add("A run would refuse it: " + e.problem() + ". " + e.remedy());
    }
    double squared = ingest.millimetres * ingest.millimetres;
    return new Inspection(
        String.valueOf(file.getFileName()),
        ingest.asRead,
        ingest.bounds,
        ingest.groupNames,
        ingest.parts.stream()
            .map(part -> new Part(part.triangles(), part.area() / squared, part.share()))
            .toList(),
        surface,
        ingest.repairs(),
        List.copyOf(ingest.warnings),
        suggestions,
        ingest.colour.isEmpty() ? "" : ingest.colour.describe());
  }

  private static Surface surface(Ingest ingest, Scan scan) {
    WorkingMesh working = ingest.working;
    double unit = ingest.millimetres;
    return new Surface(
        scan.mesh().triangleCount(),
        scan.mesh().area() / (unit * unit),
        scan.mesh().bounds().diagonal() / unit,
        Loop.all(working.topology()).size(),
        Holes.of(working).stream()
            .map(hole -> hole.width() / unit)
            .sorted(Comparator.reverseOrder())
            .toList(),
        Handles.genus(working),
        scan.noise() / unit);
  }

  private static List<Suggestion> suggest(Ingest ingest, Scan scan, Surface surface) {
    List<Suggestion> all = new ArrayList<>();
    if (scan.unitAssumed()) {
      all.add(SizeWarnings.suggestUnit(scan.mesh().bounds().diagonal()));
    }
    if (ingest.tableLeft) {
      all.add(new Suggestion("--table remove", "if the plane round it is a table or floor"));
    }
    if (ingest.parts.size() > 1 && ingest.options.selection().part() == null) {
      String share = Words.percent(ingest.parts.get(1).share());
      all.add(
          new Suggestion("--part 2", "for the next largest part, with " + share + " of the area"));
    }
    surface.holes().stream()
        .filter(width -> width < 0.15 * surface.diagonal())
        .findFirst()
        .map(width -> "--bridge-holes " + Words.atLeast(101 * width / surface.diagonal()) + "%")
        .ifPresent(option -> all.add(new Suggestion(option, "if its small holes are not real")));
    if (ingest.working.count(Fix.DROP_OUTS) > 0 && ingest.options.mending().dropOut() == null) {
      all.add(new Suggestion("--bridge-holes none", "if the bridged holes are real"));
    }
    if (surface.borders() == 0 || surface.handles() > 0) {
      all.add(new Suggestion("--cuts auto", "a closed shape or one with handles needs seams"));
    }
    if (surface.noise() > 2e-5 * surface.diagonal()) {
      all.add(
          new Suggestion(
              "--tolerance " + Words.atLeast(300 * surface.noise() / surface.diagonal()) + "%",
              "or more: the noise alone takes nearly that much"));
    }
    return List.copyOf(all);
  }
}
