package org.planish.pattern.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.pattern.Label;
import org.planish.pattern.Operation;
import org.planish.support.InputException;

/** The lines and texts of some entities of a DXF file, in mm, with all blocks put in place. */
final class DxfDrawing {
  /** In mm: how far a chord may lie from its curve. */
  static final double TOLERANCE = 0.01;

  /** In mm: ends that are nearer than this are taken to meet. */
  static final double GAP = 0.05;

  /** In mm: a point has no size, and is drawn as a ring of this radius. */
  private static final double POINT_RADIUS = 1;

  private static final int DEEPEST_BLOCK = 32;
  private static final int MOST_POINTS = 5_000_000;

  /** The entities whose coordinates lie in the plane that their extrusion direction gives. */
  private static final Set<String> IN_OWN_PLANE =
      Set.of("CIRCLE", "ARC", "LWPOLYLINE", "POLYLINE", "INSERT", "TEXT", "ATTRIB");

  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
  private static final Pattern STYLING =
      Pattern.compile("\\\\[ACFHQTWcfp][^;]*;|\\\\[LlOoKk]|[{}]");

  final List<DxfStroke> strokes = new ArrayList<>();
  final List<Text> texts = new ArrayList<>();

  /** What was left out or guessed, each as the end of a sentence. */
  final SortedSet<String> remarks = new TreeSet<>();

  private final DxfFile file;
  private long points;

  /** A text and the layer that it is on. */
  record Text(Label label, String layer) {}

  /** What an insert hands down to the entities of its block. */
  private record Setting(AffineTransformation map, String layer, String block, int depth) {}

  DxfDrawing(DxfFile file, List<DxfEntity> entities, double unit) {
    this.file = file;
    Setting top = new Setting(AffineTransformation.scaleInstance(unit, unit), "0", "", 0);
    entities.forEach(entity -> add(entity, top));
  }

  static String plain(String text) {
    String letters =
        ESCAPE
            .matcher(text)
            .replaceAll(
                m ->
                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))));
    return letters.replaceAll("\\p{Cc}", " ").strip();
  }

  private void add(DxfEntity entity, Setting setting) {
    String own = DxfFile.capitals(entity.text(8, "0"));
    String layer = own.equals("0") ? setting.layer() : own;
    count(entity, 1);
    if (entity.number(67, 0) == 1 || entity.number(60, 0) == 1) {
      return;
    } else if (file.hiddenLayers().contains(layer)) {
      remarks.add("the hidden layer " + layer + " is left out.");
      return;
    }
    AffineTransformation map = new AffineTransformation(setting.map());
    if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6
        && !entity.type().equals("LINE")) {
      throw entity.damaged("does not lie in the plane of x and y");
    } else if (entity.number(230, 1) < 0 && IN_OWN_PLANE.contains(entity.type())) {
      map.composeBefore(AffineTransformation.scaleInstance(-1, 1));
    }
    Setting here = new Setting(map, layer, setting.block(), setting.depth());
    switch (entity.type()) {
      case "INSERT" -> {
        insert(entity, here);
        entity.followers().forEach(attribute -> add(attribute, setting));
      }
      case "TEXT", "ATTRIB", "MTEXT" -> text(entity, here);
      case "POINT" -> point(entity, here);
      case "ATTDEF", "VIEWPORT" -> {}
      default -> curve(entity, here);
    }
  }

  /** A point is never cut out. On a garment file's layer of notches it has a depth and an angle. */
  private void point(DxfEntity entity, Setting setting) {
    Coordinate centre = Polygons.coordinate(mapped(setting.map(), entity.point(10)));
    Vec2 slit = new Vec2(entity.number(30, 0), 0).turned(Math.toRadians(entity.number(50, 0)));
    Coordinate tip = Polygons.coordinate(mapped(setting.map(), entity.point(10).plus(slit)));
    LineString line =
        setting.layer().equals("4") && slit.length() > 0
            ? Polygons.FACTORY.createLineString(new Coordinate[] {centre, tip})
            : ((Polygon) Polygons.FACTORY.createPoint(centre).buffer(POINT_RADIUS, 3))
                .getExteriorRing();
    String layer = DxfLayers.isOutline(setting.layer()) ? Operation.MARK.layer() : setting.layer();
    strokes.add(new DxfStroke(line, layer, setting.block(), entity.place()));
  }

  private void curve(DxfEntity entity, Setting setting) {
    double[] m = setting.map().getMatrixEntries();
    double stretch = Math.max(Math.hypot(m[0], m[3]), Math.hypot(m[1], m[4]));
    List<Vec2> curve = DxfCurves.of(entity, TOLERANCE / stretch);
    if (curve.isEmpty()) {
      remarks.add(entity.type() + " is left out.");
    } else if (entity.type().equals("SPLINE") && entity.numbers(10).length == 0) {
      remarks.add(
          "a spline has only fit points. Programs differ on the curve between them, so check it, or save it with control points.");
    }
    count(entity, curve.size());
    CoordinateList line = new CoordinateList();
    for (Vec2 point : curve) {
      Coordinate next = Polygons.coordinate(mapped(setting.map(), point));
      if (line.isEmpty() || line.getCoordinate(line.size() - 1).distance(next) > 1e-6) {
        line.add(next, true);
      }
    }
    if (line.size() > 3
        && line.getCoordinate(0).distance(line.getCoordinate(line.size() - 1)) < 1e-4) {
      line.set(line.size() - 1, line.getCoordinate(0));
    }
    if (line.size() > 1) {
      strokes.add(
          new DxfStroke(
              Polygons.FACTORY.createLineString(line.toCoordinateArray()),
              setting.layer(),
              setting.block(),
              entity.place()));
    }
  }

  private void insert(DxfEntity insert, Setting setting) {
    String name = insert.text(2, "").strip();
    DxfEntity block = file.blocks().get(DxfFile.capitals(name));
    if (block == null || block.hasFlag(4)) {
      throw insert.damaged("names the block \"" + name + "\", which is not in the file");
    } else if (setting.depth() == DEEPEST_BLOCK) {
      throw insert.damaged("puts the block \"" + name + "\" into itself");
    }
    int columns = (int) Math.max(1, insert.number(70, 1));
    long cells = columns * (long) (int) Math.max(1, insert.number(71, 1));
    count(insert, cells);
    for (int cell = 0; cell < cells; cell++) {
      int row = cell / columns;
      AffineTransformation map =
          AffineTransformation.translationInstance(-block.number(10, 0), -block.number(20, 0))
              .scale(insert.number(41, 1), insert.number(42, 1))
              .translate(cell % columns * insert.number(44, 0), row * insert.number(45, 0))
              .rotate(Math.toRadians(insert.number(50, 0)))
              .translate(insert.number(10, 0), insert.number(20, 0))
              .compose(setting.map());
      String shown = name.startsWith("*") ? setting.block() : plain(name);
      Setting inner = new Setting(map, setting.layer(), shown, setting.depth() + 1);
      block.followers().forEach(entity -> add(entity, inner));
    }
  }

  private void text(DxfEntity entity, Setting setting) {
    boolean paragraph = entity.type().equals("MTEXT");
    String raw = entity.text(1, "");
    String words =
        plain(paragraph ? STYLING.matcher(raw).replaceAll("").replace("\\P", " ") : raw)
            .replaceAll("%%[dD]", "°");
    double height = entity.number(40, 1);
    Vec2 along = new Vec2(1, 0).turned(Math.toRadians(entity.number(50, 0)));
    along = paragraph && entity.point(11).length() > 0 ? entity.point(11).unit() : along;
    // Where the given point lies in the text: from -1 at the left or foot to 1 at the other side.
    int corner = (int) entity.number(71, 1) - 1;
    int across = (int) entity.number(72, 0);
    int up = (int) entity.number(entity.type().equals("TEXT") ? 73 : 74, 0);
    boolean aligned = !paragraph && (across != 0 || up != 0) && across != 3 && across != 5;
    int side = paragraph ? corner % 3 - 1 : !aligned ? -1 : across == 4 ? 0 : across - 1;
    int level = paragraph ? 1 - corner / 3 : across == 4 ? 0 : Math.max(1, up) - 2;
    Vec2 centre =
        entity
            .point(aligned ? 11 : 10)
            .minus(along.times(side * 0.35 * height * words.length()))
            .minus(new Vec2(-along.y(), along.x()).times(level * height / 2));
    Vec2 middle = mapped(setting.map(), centre);
    Vec2 reading = mapped(setting.map(), centre.plus(along)).minus(middle);
    if (!words.isEmpty() && height * reading.length() > 0) {
      double angle = Math.atan2(reading.y(), reading.x());
      Label label = new Label(Label.Kind.NOTE, words, middle, height * reading.length(), angle);
      texts.add(new Text(label, setting.layer()));
    }
  }

  private void count(DxfEntity entity, long more) {
    points += more;
    if (points > MOST_POINTS) {
      throw new InputException(
          entity.place(),
          "the drawing has more than five million points",
          "Check its unit with --units, or split it into several files.");
    }
  }

  private static Vec2 mapped(AffineTransformation map, Vec2 point) {
    return Polygons.point(map.transform(Polygons.coordinate(point), new Coordinate()));
  }
}
