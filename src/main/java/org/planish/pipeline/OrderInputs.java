package org.planish.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.planish.pattern.Blank;
import org.planish.pattern.Grain;
import org.planish.pattern.Operation;
import org.planish.pattern.Order;
import org.planish.pattern.Pattern;
import org.planish.pattern.dxf.DxfReader;
import org.planish.pipeline.option.NestSettings;
import org.planish.pipeline.option.PatternSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.stage.HideFile;
import org.planish.pipeline.store.RunFile;
import org.planish.report.Findings;
import org.planish.support.FileNames;
import org.planish.support.InputException;
import org.planish.support.LengthUnit;
import org.planish.support.Progress;
import org.planish.support.Words;

/** Gathers an order from run folders and DXF files. */
final class OrderInputs {
  private static final double USUAL_SPACING = 5;
  private static final int MOST_BLANKS = 20_000;

  final List<String> warnings = new ArrayList<>();
  private final Settings settings;
  private final List<Order.Entry> entries = new ArrayList<>();
  private final Set<String> materials = new LinkedHashSet<>();
  private final Set<Boolean> sides = new HashSet<>();
  private double kerf;

  OrderInputs(Settings settings) {
    this.settings = settings;
  }

  Order order(List<Path> inputs, Progress progress) {
    List<Integer> copies = settings.get(NestSettings.COPIES);
    if (copies.size() != 1 && copies.size() != inputs.size()) {
      throw settings.refused(
          NestSettings.COPIES,
          "there are " + copies.size() + " numbers for " + Words.count(inputs.size(), "input"),
          "Give one number for all, or one for each.");
    }
    for (int i = 0; i < inputs.size(); i++) {
      Path input = inputs.get(i);
      int times = copies.get(copies.size() == 1 ? 0 : i);
      if (Files.isDirectory(input) || input.endsWith(RunFile.NAME)) {
        addRun(input, times, progress);
      } else {
        addDrawing(input, times);
      }
    }
    if (materials.size() > 1) {
      warnings.add(
          "The runs were made for different materials: " + String.join(", ", materials) + ".");
    }
    double largest =
        entries.stream().mapToDouble(e -> e.blank().bounds().diagonal()).max().orElse(0);
    return new Order(
        toldApart(),
        settings
            .get(PatternSettings.SPACING)
            .orElse(Math.max(kerf, Math.min(USUAL_SPACING, largest / 10))),
        settings.get(PatternSettings.MARGIN),
        settings.get(NestSettings.TILT));
  }

  /** Pieces of one name from several inputs could not be sorted once they are cut. */
  private List<Order.Entry> toldApart() {
    Map<String, Set<String>> inputsByName =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.blank().name(),
                    Collectors.mapping(Order.Entry::input, Collectors.toSet())));
    return entries.stream()
        .map(
            entry -> {
              Set<String> inputs = inputsByName.getOrDefault(entry.blank().name(), Set.of());
              boolean ownNames =
                  inputs.stream().map(OrderInputs::shortName).distinct().count() == inputs.size();
              return inputs.size() == 1
                  ? entry
                  : entry.namedAfter(ownNames ? shortName(entry.input()) : entry.input());
            })
        .toList();
  }

  private static String shortName(String input) {
    return FileNames.stem(Path.of(input).toAbsolutePath().normalize());
  }

  /** Whether the runs are drawn as seen from the back. */
  boolean fromTheBack() {
    return sides.contains(true);
  }

  HideFile hides() {
    HideFile file = HideFile.of(settings, unit());
    warnings.addAll(file.warnings());
    return file;
  }

  private OptionalDouble unit() {
    return settings.get(NestSettings.UNITS).stream().mapToDouble(LengthUnit::millimetres).findAny();
  }

  private void addDrawing(Path file, int times) {
    DxfReader reader = new DxfReader(file, unit());
    for (DxfReader.DrawnPiece piece : reader.pieces()) {
      // A drawing does not say what it is cut from, and a piece off the grain is spoilt.
      add(piece.blank(), Grain.TWO_WAY, file, piece.place(), times * piece.quantity());
    }
    warnings.addAll(reader.warnings());
  }

  private void addRun(Path folder, int times, Progress progress) {
    SavedRun run = SavedRun.open(folder);
    Findings findings = run.findings(progress);
    if (!findings.verdict().passes()) {
      warnings.add(
          "The run " + folder + " is outside its limits: " + findings.verdict().headline());
    }
    kerf = Math.max(kerf, run.settings().get(PatternSettings.KERF));
    materials.add(findings.material().name());
    Pattern pattern = findings.pattern();
    sides.add(pattern.mirrored());
    if (sides.size() > 1) {
      throw new InputException(
          folder.toString(),
          "this run is drawn from the other side of the material than an earlier one",
          "Export them all with the same --mirror, or their pieces would come out turned over.");
    }
    for (Blank blank : pattern.originals()) {
      Grain grain =
          run.settings()
              .get(PatternSettings.GRAIN)
              .orElse(blank.lines(Operation.GRAIN).isEmpty() ? Grain.NONE : Grain.TWO_WAY);
      add(blank.alongGrain(), grain, folder, folder.toString(), times * blank.cutting().quantity());
    }
  }

  private void add(Blank blank, Grain ownGrain, Path input, String place, int count) {
    if (entries.size() + count > MOST_BLANKS) {
      throw new InputException(
          input.toString(), "the order has more than 20,000 pieces", "Nest it in several parts.");
    }
    Grain grain = settings.get(PatternSettings.GRAIN).orElse(ownGrain);
    for (int copy = 1; copy <= count; copy++) {
      entries.add(
          new Order.Entry(blank.numbered(copy, count), grain, input.toString(), place, copy));
    }
  }
}
