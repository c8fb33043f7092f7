package org.planish.scan.cad.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.brep.CadBody;
import org.planish.scan.cad.brep.CadEdge;
import org.planish.scan.cad.brep.CadVertex;
import org.planish.scan.cad.brep.EdgeUse;
import org.planish.scan.cad.brep.Face;
import org.planish.scan.cad.shape.CadSurface;
import org.planish.scan.cad.shape.Place;
import org.planish.scan.cad.shape.TrimCurve;

/** Reads the faces of one body. They share a vertex or an edge where the file's instances do. */
final class StepFaces {
  /** In mm. CAD programs let a vertex lie a little off its edges, however short those are. */
  private static final double STRAY_VERTEX = 0.1;

  private final StepUnits units;
  private final Map<Long, CadVertex> vertices = new HashMap<>();
  private final Map<Long, CadEdge> edges = new HashMap<>();
  private final Map<List<Long>, CadEdge> polygonSides = new HashMap<>();
  private final List<Face> faces = new ArrayList<>();

  StepFaces(StepUnits units) {
    this.units = units;
  }

  List<Face> faces() {
    return faces;
  }

  /** Adds a shell or a face, turned over unless it is forward. */
  void add(StepInstance item, boolean forward, int depth) {
    StepValues values = item.values();
    if (depth > StepCurves.DEEPEST_NESTING) {
      throw item.place().damaged("a shell contains itself");
    }
    switch (item.type()) {
      case "CLOSED_SHELL", "OPEN_SHELL", "CONNECTED_FACE_SET" ->
          values.list(1).instances().forEach(face -> add(face, forward, depth + 1));
      case "ORIENTED_CLOSED_SHELL", "ORIENTED_OPEN_SHELL", "ORIENTED_FACE" ->
          add(values.instance(2), forward == values.flag(3), depth + 1);
      case "ADVANCED_FACE", "FACE_SURFACE" -> addFace(values, forward);
      default -> throw item.notRead("a shell or face");
    }
    CadBody.checkFaceCount(faces.size(), item.place());
  }

  private void addFace(StepValues face, boolean forward) {
    StepInstance base = face.instance(2);
    boolean sameSense = face.flag(3);
    List<List<EdgeUse>> loops = new ArrayList<>();
    List<Vec3> border = new ArrayList<>();
    for (StepInstance bound : face.list(1).instances()) {
      StepValues values = bound.as("a face's border", "FACE_BOUND", "FACE_OUTER_BOUND");
      StepInstance loop = values.instance(1);
      if (loop.is("VERTEX_LOOP")) {
        border.add(vertex(loop.values().instance(1)).position());
      } else {
        List<EdgeUse> uses = loop.is("POLY_LOOP") ? polygon(loop) : loop(loop, base);
        loops.add(values.flag(2) == sameSense ? uses : EdgeUse.reversed(uses));
        for (EdgeUse use : uses) {
          TrimCurve curve = use.edge().curve();
          Arrays.stream(curve.samples()).mapToObj(curve::at).forEach(border::add);
        }
      }
    }
    CadSurface surface = new StepSurfaces(units, border).read(base, 0);
    String label = face.text(0);
    String name = (StepReader.isName(label) ? label : "face") + "-" + (faces.size() + 1);
    faces.add(new Face(name, surface, loops, sameSense != forward, face.place()));
  }

  private List<EdgeUse> loop(StepInstance loop, StepInstance surface) {
    List<EdgeUse> uses = new ArrayList<>();
    for (StepInstance use : loop.as("a loop", "EDGE_LOOP").list(1).instances()) {
      StepValues values = use.as("an edge", "ORIENTED_EDGE");
      StepInstance edge = values.instance(3);
      uses.add(new EdgeUse(edge(edge), values.flag(4), onSurface(edge, surface)));
    }
    return chained(uses, loop.place());
  }

  /** Some writers list a loop's edges out of order. */
  private static List<EdgeUse> chained(List<EdgeUse> uses, Place place) {
    List<EdgeUse> left = new ArrayList<>(uses);
    List<EdgeUse> chain = new ArrayList<>();
    CadVertex reached = uses.isEmpty() ? null : uses.get(0).from();
    while (!left.isEmpty()) {
      CadVertex from = reached;
      EdgeUse next =
          left.stream()
              .filter(use -> use.from() == from)
              .findFirst()
              .orElseThrow(() -> place.damaged("the loop's edges do not follow one another"));
      left.remove(next);
      chain.add(next);
      reached = next.to();
    }
    if (chain.isEmpty() || reached != chain.get(0).from()) {
      throw place.damaged("the loop is not closed");
    }
    return chain;
  }

  private CadEdge edge(StepInstance edge) {
    CadEdge known = edges.get(edge.number());
    if (known == null) {
      StepValues values = edge.as("an edge", "EDGE_CURVE");
      CadVertex start = vertex(values.instance(1));
      CadVertex end = vertex(values.instance(2));
      TrimCurve curve =
          StepCurves.between(values.instance(3), start.position(), end.position(), values.flag(4));
      double gap = curve.start().distance(start.position()) + curve.end().distance(end.position());
      if (!(gap <= 0.02 * curve.length() + STRAY_VERTEX / units.millimetres())) {
        throw edge.place().damaged("the edge's vertices do not lie on its curve");
      }
      known = new CadEdge(curve, start, end);
      edges.put(edge.number(), known);
    }
    return known;
  }

  /** The edge's one B-spline among the parameters of a B-spline surface. A seam has two. */
  private static @Nullable TrimCurve onSurface(StepInstance edge, StepInstance surface) {
    if (!StepSurfaces.isSpline(surface)) {
      return null;
    }
    StepInstance curve = edge.values().instance(3);
    if (!curve.is(StepCurves.ON_SURFACES)) {
      return null;
    }
    List<StepInstance> found =
        curve.values("SURFACE_CURVE", 1).list(1).instances().stream()
            .filter(on -> on.is("PCURVE") && on.values().reference(1) == surface.number())
            .map(on -> on.values().instance(2).values("REPRESENTATION", 0).list(1).instance(0))
            .toList();
    return found.size() == 1 && found.get(0).is("B_SPLINE_CURVE_WITH_KNOTS")
        ? StepSplines.curve(found.get(0))
        : null;
  }

  private List<EdgeUse> polygon(StepInstance loop) {
    List<StepInstance> points = loop.values().list(1).instances();
    List<EdgeUse> uses = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      StepInstance from = points.get(i);
      StepInstance to = points.get((i + 1) % points.size());
      CadEdge back = polygonSides.remove(List.of(to.number(), from.number()));
      if (back == null) {
        TrimCurve line = TrimCurve.line(corner(from).position(), corner(to).position());
        CadEdge side = new CadEdge(line, corner(from), corner(to));
        polygonSides.put(List.of(from.number(), to.number()), side);
        uses.add(new EdgeUse(side, true, null));
      } else {
        uses.add(new EdgeUse(back, false, null));
      }
    }
    return uses;
  }

  private CadVertex corner(StepInstance point) {
    return vertices.computeIfAbsent(point.number(), key -> new CadVertex(StepCurves.point(point)));
  }

  private CadVertex vertex(StepInstance vertex) {
    return vertices.computeIfAbsent(
        vertex.number(),
        key -> new CadVertex(StepCurves.point(vertex.as("a vertex", "VERTEX_POINT").instance(1))));
  }
}
