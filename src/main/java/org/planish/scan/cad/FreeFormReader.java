package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.brep.Border;
import org.planish.scan.cad.brep.CadBody;
import org.planish.scan.cad.brep.Face;
import org.planish.scan.cad.shape.AnyKnots;
import org.planish.scan.cad.shape.FreeSurface;
import org.planish.scan.cad.shape.NurbsSurface;
import org.planish.scan.cad.shape.Place;
import org.planish.scan.cad.shape.TrimCurve;
import org.planish.support.DoubleList;

/** Reads the B-spline and Bezier surfaces of a free-form OBJ file, with their trims and holes. */
final class FreeFormReader {
  static final String FORMAT = "OBJ, free-form";

  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final String name;
  private final List<double[]> vertices = new ArrayList<>();
  private final List<double[]> parameterVertices = new ArrayList<>();
  private final List<Net> trimCurves = new ArrayList<>();
  private final List<Face> faces = new ArrayList<>();
  private Place place;
  private String group = "face";
  private String basis = "";
  private boolean rational;
  private int[] degrees = {};
  private @Nullable Net open;

  /** A curve or surface from its first statement to its {@code end}. */
  private static final class Net {
    double[] range = {};
    double[] points = {};
    double[] weights = {};
    final double[][] knots = {{}, {}};
    final List<List<Border>> regions = new ArrayList<>();
    final List<Border> holesOfWhole = new ArrayList<>();
    int degree;

    boolean isSurface() {
      return range.length > 0;
    }
  }

  private FreeFormReader(String name) {
    this.name = name;
    this.place = new Place(name);
  }

  /**
   * The file's surfaces; empty when it has polygons, or no surface, and so is to be read as a mesh.
   */
  static Optional<CadModel> read(String name, String text) {
    if (text.lines().anyMatch(line -> line.stripLeading().startsWith("f "))
        || text.lines().noneMatch(line -> line.stripLeading().startsWith("surf"))) {
      return Optional.empty();
    }
    FreeFormReader reader = new FreeFormReader(name);
    StringBuilder statement = new StringBuilder();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      int comment = line.indexOf('#');
      String content = (comment < 0 ? line : line.substring(0, comment)).strip();
      if (content.endsWith("\\")) {
        statement.append(content, 0, content.length() - 1).append(' ');
      } else {
        reader.place = new Place(name + ", line " + number);
        reader.take(BLANKS.split(statement.append(content).toString().strip(), -1));
        statement.setLength(0);
      }
    }
    return Optional.of(reader.model());
  }

  private CadModel model() {
    if (open != null || faces.isEmpty()) {
      throw new Place(name).damaged("a free-form surface has no end");
    }
    return new CadModel(FORMAT, List.of(CadBody.loose(faces)), null);
  }

  private void take(String[] words) {
    switch (words[0]) {
      case "v" -> vertices.add(vertex(numbers(words, 1, 3), 3));
      case "vp" -> parameterVertices.add(vertex(numbers(words, 1, 1), 2));
      case "g", "o" -> group = words.length > 1 ? words[1] : "face";
      case "cstype" -> {
        rational = words.length > 2 && words[1].equals("rat");
        basis = words[words.length - 1];
      }
      case "deg" -> degrees = Arrays.stream(numbers(words, 1, 1)).mapToInt(place::whole).toArray();
      case "curv2" -> trimCurves.add(start(words, 1, parameterVertices));
      case "surf" -> {
        double[] range = numbers(Arrays.copyOf(words, Math.min(5, words.length)), 1, 4);
        start(words, 5, vertices).range = range;
      }
      case "parm" -> {
        if (open != null) {
          double[] values = numbers(words, 2, 2);
          int direction = words[1].equals("v") ? 1 : 0;
          open.knots[direction] = basis.equals("bezier") ? bezierKnots(values, direction) : values;
        }
      }
      case "trim", "hole" -> addBorder(words);
      case "end" -> end();
      default -> {}
    }
  }

  /** The x, y, z and weight of a vertex that has so many coordinates. More than that is colour. */
  private static double[] vertex(double[] numbers, int dimension) {
    double[] vertex = Arrays.copyOf(Arrays.copyOf(numbers, dimension), 4);
    vertex[3] = numbers.length == dimension + 1 ? numbers[dimension] : 1;
    return vertex;
  }

  private Net start(String[] words, int first, List<double[]> from) {
    if (open != null) {
      throw place.damaged("the curve or surface before this one has no end");
    }
    if (!basis.equals("bspline") && !basis.equals("bezier")) {
      throw place.unsupported("only the cstype bspline and bezier are read");
    }
    Net net = new Net();
    net.degree = degree(0);
    net.weights = new double[words.length - first];
    net.points = new double[3 * net.weights.length];
    for (int i = 0; i < net.weights.length; i++) {
      double[] vertex = from.get(index(words[first + i].split("/", -1)[0], from.size()));
      Vec3.at(vertex, 0).store(net.points, i);
      net.weights[i] = rational ? place.weight(vertex[3]) : 1;
    }
    open = net;
    return net;
  }

  private void addBorder(String[] words) {
    if (open == null || !open.isSurface() || words.length < 4 || words.length % 3 != 1) {
      throw place.damaged("a " + words[0] + " needs a surface, and three numbers for each curve");
    }
    List<TrimCurve> curves = new ArrayList<>();
    for (int i = 1; i < words.length; i += 3) {
      double from = place.number(words[i]);
      double to = place.number(words[i + 1]);
      Net net = trimCurves.get(index(words[i + 2], trimCurves.size()));
      AnyKnots knots =
          AnyKnots.of(net.degree, net.knots[0], Math.min(from, to), Math.max(from, to), place);
      checkCount(knots.count(), net);
      TrimCurve curve = TrimCurve.spline(knots, net.points, net.weights);
      curves.add(from > to ? curve.reversed() : curve);
    }
    // Each trim starts a region of its own; holes before any belong to the whole surface.
    if (words[0].equals("trim")) {
      open.regions.add(new ArrayList<>());
    }
    List<Border> region =
        open.regions.isEmpty() ? open.holesOfWhole : open.regions.get(open.regions.size() - 1);
    region.add(new Border(curves, false));
  }

  private void end() {
    Net net = open;
    open = null;
    if (net == null || !net.isSurface()) {
      return;
    }
    AnyKnots u = AnyKnots.of(net.degree, net.knots[0], net.range[0], net.range[1], place);
    AnyKnots v = AnyKnots.of(degree(1), net.knots[1], net.range[2], net.range[3], place);
    checkCount((long) u.count() * v.count(), net);
    NurbsSurface surface = new NurbsSurface(u, v, net.points, net.weights);
    boolean whole = net.regions.isEmpty();
    for (List<Border> region : whole ? List.<List<Border>>of(new ArrayList<>()) : net.regions) {
      region.addAll(net.holesOfWhole);
      net.holesOfWhole.clear();
      faces.add(
          Face.of(
              group + "-" + (faces.size() + 1),
              FreeSurface.of(surface, place),
              region,
              whole,
              place));
      CadBody.checkFaceCount(faces.size(), place);
    }
  }

  /** A chain of Bezier curves is a B-spline whose knots each count as often as the degree. */
  private double[] bezierKnots(double[] breaks, int direction) {
    DoubleList knots = new DoubleList();
    for (int i = 0; i < breaks.length; i++) {
      int copies = degree(direction) + (i == 0 || i == breaks.length - 1 ? 1 : 0);
      for (int copy = 0; copy < copies; copy++) {
        knots.add(breaks[i]);
      }
    }
    return knots.toArray();
  }

  private int degree(int direction) {
    if (direction >= degrees.length || degrees[direction] > AnyKnots.HIGHEST_DEGREE) {
      throw place.damaged("no deg statement gives a degree up to " + AnyKnots.HIGHEST_DEGREE);
    }
    return degrees[direction];
  }

  private void checkCount(long needed, Net net) {
    if (needed != net.weights.length) {
      throw place.damaged(
          "the knots need " + needed + " control points, but there are " + net.weights.length);
    }
  }

  private int index(String word, int count) {
    int given = place.whole(place.number(word));
    int index = given < 0 ? count + given : given - 1;
    if (index < 0 || index >= count) {
      throw place.damaged("the index " + given + " is out of range");
    }
    return index;
  }

  private double[] numbers(String[] words, int first, int least) {
    if (words.length - first < least) {
      throw place.damaged("a " + words[0] + " statement needs " + least + " numbers");
    }
    return Arrays.stream(words, first, words.length).mapToDouble(place::number).toArray();
  }
}
