package org.planish.panel.mould;

import java.util.List;
import java.util.function.Function;
import org.planish.flatten.FlattenOptions;
import org.planish.flatten.Flattener;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Tiling;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.GaussAxis;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchGrid;
import org.planish.piece.NeutralLayer;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.SplineForm;
import org.planish.piece.Tessellator;
import org.planish.spline.FlatMap;
import org.planish.spline.Knots;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.spline.Trim;

/** Cuts a tile from a constant-slope or free Bezier patch, and finds its blank of least strain. */
final class PatchPanel {
  private static final PatchGrid GUESSES = new PatchGrid(5);
  private static final double STRAIN_ERROR = 1e-4;

  /** All patches together get about this many triangles and control points, within bounds. */
  private static final int TRIANGLES = 60_000;

  private static final int CONTROL_POINTS = 600;

  private PatchPanel() {}

  static MadePanel make(PanelState state, Tiling.Tile tile, JointEdges edges, NeutralLayer layer) {
    double unit = state.reference().unit();
    SplineSurface patch = state.patch(tile.cell());
    EnclosingRectangle box =
        EnclosingRectangle.turned(MadePanel.trim(tile, post -> pierce(patch, post)).outline(), 0);
    SurfacePoint middle = patch.at(0.5, 0.5);
    Vec2 scale = new Vec2(middle.du().length(), middle.dv().length()).times(unit);
    Function<Post, Vec2> parameters =
        post -> {
          Vec2 st = pierce(patch, post).minus(box.min());
          return new Vec2(st.x() * scale.x(), st.y() * scale.y());
        };
    Trim trim = edges.cutBack(MadePanel.trim(tile, parameters), parameters);
    int net =
        Math.max(5, Math.min(10, (int) Math.sqrt(CONTROL_POINTS / (double) state.cellCount())));
    SplineSurface surface = over(patch, box, scale, unit, net);
    SplineForm form =
        Flattener.flatten(
                new SplineForm(surface, FlatMap.identity(surface.basis())),
                Region.of(trim, Math.sqrt(Math.abs(trim.area()))),
                new FlattenOptions(FlattenOptions.DEFAULT.proportions(), layer),
                state.cellCount() > 20 ? new Flattener.Effort(0, 0) : Flattener.Effort.WHOLE)
            .form();
    GaussAxis axis = state.axis(tile.cell());
    Vec2 centre = new Vec2(box.width() * scale.x(), box.height() * scale.y()).times(0.5);
    SurfacePoint at = form.at(centre.x(), centre.y());
    form = upright(form, centre);
    PieceMesh mesh =
        Tessellator.tessellate(
            form, trim, List.of(), STRAIN_ERROR, Math.max(400, TRIANGLES / state.cellCount()));
    boolean sloped = axis.type() == PanelType.CONSTANT_SLOPE;
    return new MadePanel(
        new Piece(tile.name(), form, trim, mesh, List.of(), layer),
        axis.type(),
        1 / Math.max(Math.abs(at.curvature().main()), ExactShape.NEGLIGIBLE / unit),
        sloped ? Math.atan(Math.abs(axis.slope())) : Double.NaN,
        at.position(),
        sloped ? axis.direction() : at.normal(),
        sloped
            ? MadePanel.arc(form, trim, axis.pose(), axis.direction())
            : new Paneling.GaussArc(at.normal(), 1, new double[0]),
        Double.NaN,
        parameters);
  }

  /** The parameters at which a post's line meets a patch, or its continuation. */
  private static Vec2 pierce(SplineSurface patch, Post post) {
    Vec2 st = GUESSES.parameters(0);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < GUESSES.count(); i++) {
      double distance = patch.combine(0, GUESSES.values(i), 0).distance(post.point());
      st = distance < least ? GUESSES.parameters(i) : st;
      least = Math.min(least, distance);
    }
    for (int step = 0; step < 20; step++) {
      SurfacePoint at = patch.at(st.x(), st.y());
      Vec3 miss = post.point().minus(at.position());
      double rate = Math.max(0.2, post.normal().dot(at.normal()));
      Vec2 move = at.parameterStep(miss.minus(post.normal().times(miss.dot(at.normal()) / rate)));
      if (!(move.length() > 1e-10)) {
        break;
      }
      st = st.plus(move.times(Math.min(1, 0.2 / move.length())));
    }
    return st;
  }

  /** The patch in mm over a box of its parameters, which start at zero and are about mm too. */
  private static SplineSurface over(
      SplineSurface patch, EnclosingRectangle box, Vec2 scale, double unit, int net) {
    double[] points =
        Bezier.through(
            st ->
                patch
                    .position(
                        box.min().x() + st.x() * box.width(), box.min().y() + st.y() * box.height())
                    .times(unit));
    double width = box.width() * scale.x();
    double height = box.height() * scale.y();
    return new SplineSurface(
            SplineBasis.of(Knots.uniform(4, 0, width), Knots.uniform(4, 0, height)), points)
        .refined(SplineBasis.of(Knots.uniform(net, 0, width), Knots.uniform(net, 0, height)));
  }

  /** The form with its blank turned so that it bends least along y at a place. */
  private static SplineForm upright(SplineForm form, Vec2 place) {
    SurfacePoint at = form.at(place.x(), place.y());
    Vec2 ahead =
        place.plus(
            at.parameterStep(at.curvature().minorDirection()).unit().times(1e-3 * place.length()));
    Vec2 ruling = form.flat(ahead.x(), ahead.y()).minus(form.flat(place.x(), place.y()));
    double turn = Math.IEEEremainder(Math.PI / 2 - Math.atan2(ruling.y(), ruling.x()), Math.PI);
    return new SplineForm(form.surface(), form.flatMap().moved(turn, new Vec2(0, 0)));
  }
}
