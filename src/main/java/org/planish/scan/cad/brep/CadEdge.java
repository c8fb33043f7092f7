package org.planish.scan.cad.brep;

import java.util.ArrayList;
import java.util.List;
import org.planish.scan.cad.shape.TrimCurve;

/** A curve in space between two vertices. The faces that hold the same edge are joined along it. */
public final class CadEdge {
  private final TrimCurve curve;
  private final CadVertex start;
  private final CadVertex end;

  public CadEdge(TrimCurve curve, CadVertex start, CadVertex end) {
    this.curve = curve;
    this.start = start;
    this.end = end;
  }

  public TrimCurve curve() {
    return curve;
  }

  CadVertex start() {
    return start;
  }

  CadVertex end() {
    return end;
  }

  /** The vertices along the edge, with both ends. */
  List<CadVertex> divided(Fineness fineness) {
    double[] cuts = fineness.divide(List.of(curve::at), curve.breaks(), 2000).cuts();
    List<CadVertex> vertices = new ArrayList<>(List.of(start));
    for (int i = 1; i < cuts.length - 1; i++) {
      vertices.add(new CadVertex(curve.at(cuts[i])));
    }
    vertices.add(end);
    return vertices;
  }
}
