package org.planish.pattern.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.pattern.Blank;
import org.planish.pattern.Hide;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.Placement;
import org.planish.pattern.dxf.DxfRegions.Region;
import org.planish.support.FileNames;
import org.planish.support.InputException;

/** Reads the pieces or the hides in a DXF file from any program. */
public final class DxfReader {
  /** A line whose ends are nearer than this share of its length was meant to be closed. */
  private static final double NEARLY_CLOSED = 0.1;

  /** Words that ask for more than the one piece that is drawn. */
  private static final Pattern SEVERAL = Pattern.compile("(?i)\\bcut +(\\d+ +pair|[2-9]|\\d\\d)");

  private final Path path;
  private final DxfFile file;
  private final boolean garment;
  private final double unit;
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * A piece as it was drawn, but for a turn that lays its grain line along x.
   *
   * @param place where it is found in the file, for a message
   */
  public record DrawnPiece(Blank blank, int quantity, String place) {}

  /**
   * Opens a file.
   *
   * @param givenUnit in mm; it takes the place of the file's own
   */
  public DxfReader(Path path, OptionalDouble givenUnit) {
    this.path = path;
    file = DxfFile.read(path);
    garment =
        file.blocks().values().stream()
            .anyMatch(b -> field(b.followers(), "Piece Name").isPresent());
    Optional<Double> said =
        field(file.entities(), "Units")
            .filter(word -> garment)
            .map(word -> word.equalsIgnoreCase("ENGLISH") ? 25.4 : 1);
    unit = givenUnit.orElse(said.orElse(file.unit().orElse(1)));
    if (givenUnit.isEmpty() && said.isEmpty() && file.unit().isEmpty()) {
      warn(
          "no unit is named, so millimetres are assumed. If that is wrong, save it with its unit, or give \"planish nest\" --units.");
    }
  }

  /** Whole sentences on what was guessed or left out so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Each outermost closed outline, with its holes and marks. */
  public List<DrawnPiece> pieces() {
    List<DrawnPiece> pieces = new ArrayList<>();
    if (garment) {
      // The blocks of a garment file often lie on top of each other.
      file.entities().stream()
          .filter(e -> e.type().equals("INSERT"))
          .forEach(insert -> addGarment(insert, pieces));
    } else {
      DxfDrawing drawing = drawing(file.entities());
      addPieces(drawing.strokes, drawing.texts, 1, pieces);
    }
    if (pieces.isEmpty()) {
      throw new InputException(
          path.toString(), "it holds no closed outline to cut", "Draw the pieces on a layer CUT.");
    }
    return pieces;
  }

  /** The outlines on the layer HIDE, with their holes and with what lies on the layer FLAW. */
  public List<Hide> hides() {
    List<DxfStroke> strokes = drawing(file.entities()).strokes;
    strokes.stream()
        .map(DxfStroke::layer)
        .filter(layer -> !DxfLayers.isOfHides(layer))
        .forEach(layer -> warn("the layer " + layer + " is left out; only FLAW is avoided."));
    return DxfHides.of(strokes, path);
  }

  private DxfDrawing drawing(List<DxfEntity> entities) {
    DxfDrawing drawing = new DxfDrawing(file, entities, unit);
    drawing.remarks.forEach(this::warn);
    return drawing;
  }

  /** The value of a garment file's text such as "Quantity: 2". */
  private static Optional<String> field(List<DxfEntity> entities, String key) {
    return entities.stream()
        .map(entity -> entity.text(1, "").strip())
        .filter(text -> text.regionMatches(true, 0, key + ":", 0, key.length() + 1))
        .map(text -> DxfDrawing.plain(text.substring(key.length() + 1)))
        .findFirst();
  }

  private void addGarment(DxfEntity insert, List<DrawnPiece> pieces) {
    DxfDrawing drawing = drawing(List.of(insert));
    DxfEntity block = file.blocks().get(DxfFile.capitals(insert.text(2, "")));
    List<DxfEntity> inside = block == null ? List.of() : block.followers();
    String name = field(inside, "Piece Name").orElse("");
    List<DxfStroke> strokes = new ArrayList<>();
    for (DxfStroke stroke : drawing.strokes) {
      DxfLayers.ofGarment(stroke.layer())
          .ifPresent(
              to -> strokes.add(new DxfStroke(stroke.line(), to.layer(), name, stroke.place())));
    }
    String quantity = field(inside, "Quantity").orElse("1").replace(" ", "");
    if (!quantity.matches("\\d{1,4}(,\\d{1,4})?")) {
      throw insert.damaged("has \"" + quantity + "\" for the quantity of " + name);
    }
    // The second number counts mirror images.
    String[] counts = (quantity + ",0").split(",", -1);
    int first = pieces.size();
    List<DxfDrawing.Text> notes =
        drawing.texts.stream().filter(text -> text.layer().matches("8|15")).toList();
    addPieces(strokes, notes, Integer.parseInt(counts[0]), pieces);
    int mirrored = Integer.parseInt(counts[1]);
    for (DrawnPiece piece :
        mirrored == 0 ? List.<DrawnPiece>of() : List.copyOf(pieces.subList(first, pieces.size()))) {
      Blank twin = piece.blank().placed(0, new Placement(true, 0, new Vec2(0, 0)));
      pieces.add(new DrawnPiece(twin, mirrored, piece.place()));
    }
  }

  private void addPieces(
      List<DxfStroke> strokes, List<DxfDrawing.Text> texts, int quantity, List<DrawnPiece> pieces) {
    Map<Boolean, List<DxfStroke>> byCutting =
        strokes.stream()
            .filter(stroke -> DxfLayers.operation(stroke.layer()) != Operation.SHEET)
            .collect(
                Collectors.partitioningBy(s -> DxfLayers.operation(s.layer()) == Operation.CUT));
    DxfRegions found = new DxfRegions(byCutting.getOrDefault(true, List.of()));
    if (!found.doubles.isEmpty()) {
      warn(
          "an outline is drawn twice, at "
              + DxfRegions.at(found.doubles.get(0).line().getCoordinate())
              + ", and counts once.");
    }
    found
        .firstOverlap()
        .ifPresent(
            at ->
                warn(
                    "two outlines cross near "
                        + DxfRegions.at(at)
                        + ", and each is taken as a piece."));
    List<List<Line>> lines = new ArrayList<>();
    List<List<Label>> labels = new ArrayList<>();
    for (Region region : found.regions) {
      lines.add(
          new ArrayList<>(
              region.loops().stream().map(loop -> new Line(Operation.CUT, loop, true)).toList()));
      labels.add(new ArrayList<>());
    }
    for (DxfStroke stroke : found.others) {
      refuseIfOutline(stroke, found, texts);
      found
          .holding(stroke.line())
          .ifPresent(
              i ->
                  warn(
                      "lines within a piece on layer "
                          + stroke.layer()
                          + " are kept on MARK, and will not be cut."));
    }
    for (DxfStroke mark :
        Stream.concat(byCutting.getOrDefault(false, List.of()).stream(), found.others.stream())
            .toList()) {
      found
          .holding(mark.line())
          .ifPresentOrElse(
              i -> lines.get(i).add(mark(mark)),
              () -> warn("lines on layer " + mark.layer() + " lie in no piece, and are left out."));
    }
    for (DxfDrawing.Text text : texts) {
      found
          .holding(Polygons.FACTORY.createPoint(Polygons.coordinate(text.label().centre())))
          .ifPresent(i -> labels.get(i).add(text.label()));
    }
    for (int i = 0; i < lines.size(); i++) {
      DxfStroke outline = found.regions.get(i).outline();
      String name =
          name(outline, labels.get(i).stream(), FileNames.stem(path) + " " + (pieces.size() + 1));
      Blank blank =
          new Blank(name, 0, Placement.shift(0, 0), lines.get(i), labels.get(i), List.of());
      String place =
          outline.place() + ", at " + DxfRegions.at(Polygons.coordinate(blank.bounds().centre()));
      blank.labels().stream()
          .filter(label -> !garment && SEVERAL.matcher(label.text()).find())
          .forEach(
              label ->
                  warn(
                      name
                          + " says \""
                          + label.text()
                          + "\", but counts once. Draw every piece that is to be cut."));
      pieces.add(new DrawnPiece(alongGrainLine(HalfPiece.unfolded(blank, place)), quantity, place));
    }
  }

  /** An open line may be a mark, but not if it looks like an outline with a gap. */
  private static void refuseIfOutline(
      DxfStroke stroke, DxfRegions found, List<DxfDrawing.Text> texts) {
    LineString line = stroke.line();
    OptionalInt owner = found.holding(line);
    boolean cutLayer =
        DxfLayers.saysCut(stroke.layer())
            || found.regions.isEmpty()
            || found.regions.stream().anyMatch(r -> r.outline().layer().equals(stroke.layer()));
    boolean nearly =
        line.getStartPoint().distance(line.getEndPoint()) < NEARLY_CLOSED * line.getLength();
    if (owner.isEmpty()
        ? cutLayer || line.getNumPoints() > 3
        : cutLayer && nearly && !line.isClosed()) {
      Geometry around = line.convexHull();
      Stream<Label> within =
          texts.stream()
              .map(DxfDrawing.Text::label)
              .filter(
                  label ->
                      around.covers(
                          Polygons.FACTORY.createPoint(Polygons.coordinate(label.centre()))));
      throw DxfRegions.unclosed(stroke, name(stroke, within, ""));
    }
  }

  /** That of its block, or else its largest text. */
  private static String name(DxfStroke outline, Stream<Label> labels, String fallback) {
    return outline.block().isEmpty()
        ? labels.max(Comparator.comparingDouble(Label::height)).map(Label::text).orElse(fallback)
        : outline.block();
  }

  private static Line mark(DxfStroke stroke) {
    Coordinate[] points = stroke.line().getCoordinates();
    boolean closed = stroke.line().isClosed() && points.length > 3;
    double[] pairs = new double[2 * (points.length - (closed ? 1 : 0))];
    Arrays.setAll(pairs, i -> points[i / 2].getOrdinate(i % 2));
    Operation operation = DxfLayers.operation(stroke.layer());
    boolean plain = operation == Operation.CUT || operation == Operation.LABEL;
    return new Line(plain ? Operation.MARK : operation, pairs, closed);
  }

  private static Blank alongGrainLine(Blank blank) {
    Vec2 grain =
        blank.lines(Operation.GRAIN).stream()
            .flatMap(
                line ->
                    IntStream.range(1, line.count())
                        .mapToObj(i -> line.point(i).minus(line.point(i - 1))))
            .max(Comparator.comparingDouble(Vec2::length))
            .orElse(new Vec2(1, 0));
    double turn = -Math.IEEEremainder(Math.atan2(grain.y(), grain.x()), Math.PI);
    return blank.placed(0, new Placement(false, turn, new Vec2(0, 0)));
  }

  private void warn(String sentence) {
    warnings.add("In " + path.getFileName() + ", " + sentence);
  }
}
