package org.planish.report.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.report.Findings;
import org.planish.report.page.Table.Cell;
import org.planish.scan.Scan;
import org.planish.support.Words;

/** What the run was given and what it wrote: the scan, the settings and the files. */
final class RecordSections {
  private static final List<Map.Entry<String, String>> PURPOSES =
      List.of(
          Map.entry("pattern.dxf", "For the cutter: true size, in mm"),
          Map.entry("pattern.pdf", "To print at 100% and trace"),
          Map.entry("pattern.svg", "For drawing programs and hobby cutters"),
          Map.entry("surface.step", "The formed shape, for CAD"),
          Map.entry("surface.igs", "The formed shape, for older CAD"),
          Map.entry("surface.obj", "Formed and flat, as a mesh"),
          Map.entry("surface.ply", "The mesh with curvature, strain and distance"),
          Map.entry("surface.glb", "The mesh in colour, for 3D viewers"),
          Map.entry("panels.csv", "Each panel's type, radius, size and mould"),
          Map.entry("joints.csv", "Each joint's gap and kink"),
          Map.entry("moulds.csv", "Each mould's shape"),
          Map.entry("corners.csv", "Each panel's corners, for setting out"),
          Map.entry("strip-rulings.csv", "The straight lines of each strip, to bend it by"),
          Map.entry("order-sheets.pdf", "A key plan, and a page for each panel to order it by"),
          Map.entry("pieces.csv", "Each piece's size and strain"),
          Map.entry("seams.csv", "Each seam's lengths"),
          Map.entry("bends.csv", "Each bend's angle and radius"),
          Map.entry("holes.csv", "Each hole's place and size"),
          Map.entry("strain-curve.csv", "Distance against allowed strain"),
          Map.entry("samples.csv", "Strain and curvature, point by point"),
          Map.entry("iterations.csv", "The energies at each iteration"),
          Map.entry(
              "seams.yaml", "The seams, darts, folds and names: edit it, and give it to --seams"),
          Map.entry("seams-as-made.yaml", "The seams, darts, folds and names of these pieces"),
          Map.entry("summary.json", "The verdict and figures, for scripts"),
          Map.entry("job.yaml", "Every setting: run it to repeat this job"),
          Map.entry("run.planish", "The saved run, to view or export again"));

  private RecordSections() {}

  static Section scan(Findings findings) {
    Scan scan = findings.scan();
    Vec3 size = scan.mesh().bounds().size();
    List<List<Cell>> facts = new ArrayList<>();
    facts.add(Table.fact("File", scan.fileName()));
    facts.add(Table.fact("Format", scan.asRead().format()));
    facts.add(Table.fact("Points", Amounts.whole(scan.asRead().vertices())));
    facts.add(Table.fact("Triangles", Amounts.whole(scan.asRead().triangles())));
    facts.add(Table.fact("Unit", scan.unit().symbol() + (scan.unitAssumed() ? " (assumed)" : "")));
    if (scan.scale() != 1) {
      facts.add(Table.fact("Scaled by", Words.number(scan.scale())));
    }
    facts.add(
        Table.fact("Size", Words.number(size.x()) + " × " + Amounts.size(size.y(), size.z())));
    facts.add(Table.fact("Noise, as estimated", Amounts.length(scan.noise())));
    List<String> repairs =
        scan.repairs().stream()
            .map(
                repair ->
                    Amounts.capitalised(repair.description())
                        + ": "
                        + Amounts.whole(repair.count()))
            .toList();
    List<String> none = List.of("None were needed.");
    Section section =
        Section.empty("scan", "Repairs and warnings", "").with(Table.facts("The scan", facts));
    return (findings.leftOut().isEmpty() ? section : section.with(leftOut(findings)))
        .with(new Section.Notes("Repairs to the scan", repairs.isEmpty() ? none : repairs))
        .with(new Section.Notes("Warnings", findings.warnings()));
  }

  private static Table leftOut(Findings findings) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Scan.LeftOut part : findings.leftOut()) {
      rows.add(
          List.of(
              Cell.words(Amounts.capitalised(part.what())),
              Cell.number(Amounts.whole(part.count())),
              Cell.number(part.size() > 0 ? Amounts.length(part.size()) : Amounts.NONE),
              Cell.value(Amounts.place(findings.measures().diagonal(), part.at()))));
    }
    return Table.of(
            "Left out of the verdict", List.of("What", "How many", "Size", "In the scan, mm"), rows)
        .noting(
            "Of several, the size and the place are those of the largest. An outlier's size is its distance from the result.");
  }

  static Section settings(Findings findings, Report.About about) {
    return Section.empty("settings", "Settings", "")
        .with(material(findings.material()))
        .with(options("Given for this job", about, Report.Setting::given))
        .with(
            new Section.Notes(
                "Left at their defaults",
                about.settings().stream()
                    .filter(setting -> !setting.given())
                    .map(setting -> setting.name() + ": " + setting.value())
                    .toList(),
                true));
  }

  private static Table options(String title, Report.About about, Predicate<Report.Setting> which) {
    return Table.facts(
        title,
        about.settings().stream()
            .filter(which)
            .map(setting -> Table.fact(setting.name(), setting.value()))
            .toList());
  }

  private static Table material(Material material) {
    StrainLimits strain = material.strain();
    List<List<Cell>> facts = new ArrayList<>();
    facts.add(Table.fact("Name", material.name()));
    facts.add(Table.fact("May stretch by", limit(strain.stretch())));
    facts.add(Table.fact("May compress by", limit(strain.compression())));
    if (strain.hasGrain()) {
      facts.add(Table.fact("Along the grain", limit(strain.alongGrain())));
      facts.add(Table.fact("Across the grain", limit(strain.acrossGrain())));
    }
    if (material.radiusAlongGrain() != material.radiusAcrossGrain()) {
      facts.add(
          Table.fact("Least radius along the grain", Words.length(material.radiusAlongGrain())));
      facts.add(
          Table.fact("Least radius across the grain", Words.length(material.radiusAcrossGrain())));
    } else if (material.limitsBending()) {
      facts.add(Table.fact("Least bend radius", Words.length(material.radiusAlongGrain())));
    }
    if (material.thickness() > 0) {
      facts.add(Table.fact("Thickness", Words.length(material.thickness())));
    }
    if (material.bendsOnly()) {
      facts.add(Table.fact("Formed by", "rolling or bending"));
    }
    return Table.facts("Material", facts);
  }

  private static String limit(double strain) {
    return Double.isFinite(strain) ? Words.percent(strain) : "no limit";
  }

  static Section files(List<String> files) {
    List<List<Cell>> workshop = new ArrayList<>();
    List<List<Cell>> data = new ArrayList<>();
    List<String> left = new ArrayList<>(files);
    for (Map.Entry<String, String> known : PURPOSES) {
      String name = known.getKey();
      if (left.remove(name)) {
        boolean shape = name.startsWith("pattern.") || name.startsWith("surface.");
        (shape ? workshop : data).add(link(name, known.getValue()));
      }
    }
    left.remove(Report.NAME);
    for (String name : left.stream().map(RecordSections::topOf).distinct().toList()) {
      long count = left.stream().filter(file -> topOf(file).equals(name)).count();
      workshop.add(link(name, name.endsWith("/") ? Words.count(count, "file") : ""));
    }
    data.add(link(Report.FIGURES + "/", "This page's figures, as SVG files"));
    return Section.empty(
            "files", "Files", "The links work while this page lies in the run's folder.")
        .with(Table.facts("To cut and form", workshop))
        .with(Table.facts("Tables and records", data));
  }

  /** The file itself, or its folder with a slash. */
  private static String topOf(String file) {
    return file.contains("/") ? file.substring(0, file.indexOf('/') + 1) : file;
  }

  static List<Cell> link(String name, String purpose) {
    String address =
        URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
    return List.of(new Cell(name, "file", "", address, ""), Cell.words(purpose));
  }
}
