package org.planish.panel;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.fit.SurfaceFitter;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.GridLayout;
import org.planish.panel.layout.Layout;
import org.planish.piece.PanelResult;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.Result;
import org.planish.scan.simulate.Shapes;
import org.planish.support.Progress;

/** Simulated scans, fitted once, and the figures of their panelings as measured from outside. */
public final class Panelings {
  /** A scan with its fitted spline, if it has one. */
  public record Subject(Mesh mesh, @Nullable FittedSheet fitted) {
    public static Subject of(Mesh mesh) {
      FitOptions options =
          FitOptions.DEFAULT.withoutFolds().withTolerance(0.01 * mesh.bounds().diagonal());
      return new Subject(mesh, SurfaceFitter.fit(mesh, options, Progress.NONE));
    }

    Result panel(Layout layout, PanelOptions options) {
      return Paneler.panel(mesh, fitted, layout, options, Progress.NONE);
    }

    Result panel(int along, int rows, PanelOptions options) {
      return panel(new GridLayout(along, rows), options);
    }

    /** The largest distance of the scan's vertices from the panels. */
    double deviation(Result result) {
      List<MeshLocator> panels =
          result.pieces().stream().map(piece -> MeshLocator.of(piece.mesh().formedMesh())).toList();
      return IntStream.range(0, mesh.vertexCount())
          .mapToObj(mesh::vertex)
          .mapToDouble(
              point ->
                  panels.stream()
                      .mapToDouble(panel -> panel.closest(point).point().distance(point))
                      .min()
                      .orElseThrow())
          .max()
          .orElseThrow();
    }
  }

  public static final Subject ROOF = Subject.of(Shapes.roof(500).mesh());
  static final Subject TORUS = Subject.of(Shapes.torus(16).mesh());
  static final Subject SADDLE = Subject.of(Shapes.saddle(8).mesh());

  static final double ANY = Double.POSITIVE_INFINITY;

  private Panelings() {}

  static PanelOptions only(PanelType... types) {
    return PanelOptions.DEFAULT.withTypes(types);
  }

  static Paneling paneling(Result result) {
    return ((PanelResult) result).paneling();
  }

  static double fact(Result result, String name) {
    return result.histories().get(0).facts().stream()
        .filter(fact -> fact.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /**
   * The largest share by which any triangle's edge is longer or shorter when formed than when flat.
   */
  static double worstStretch(Result result) {
    double worst = 0;
    for (Piece piece : result.pieces()) {
      PieceMesh mesh = piece.mesh();
      for (int corner = 0; corner < mesh.triangles().length; corner++) {
        int from = mesh.triangles()[corner];
        int to = mesh.triangles()[corner % 3 == 2 ? corner - 2 : corner + 1];
        double formed = Vec3.at(mesh.formed(), from).distance(Vec3.at(mesh.formed(), to));
        worst =
            Math.max(
                worst,
                Math.abs(
                    formed / Vec2.at(mesh.flat(), from).distance(Vec2.at(mesh.flat(), to)) - 1));
      }
    }
    return worst;
  }

  static double area(Result result) {
    return paneling(result).panels().stream().mapToDouble(Paneling.Panel::area).sum();
  }
}
