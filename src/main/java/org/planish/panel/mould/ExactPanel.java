package org.planish.panel.mould;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Tiling;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.Pose;
import org.planish.panel.shape.RulingExtent;
import org.planish.panel.shape.ShapeDistance;
import org.planish.piece.ConeForm;
import org.planish.piece.CylinderForm;
import org.planish.piece.Form;
import org.planish.piece.NeutralLayer;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.Tessellator;
import org.planish.spline.Trim;

/** Cuts a tile from a plane, cylinder or cone, and lays it flat without strain. */
public final class ExactPanel {
  /** The most that chords may add to the strain that triangles show. */
  private static final double STRAIN_ERROR = 1e-4;

  private static final double OPENING = 0.8;
  private static final int MOST_OPENINGS = 50;

  private ExactPanel() {}

  /**
   * The shape after the least change that keeps its apex off a tile and its radius large enough.
   */
  static ExactShape limited(ExactShape shape, List<Post> outline, double leastRadius) {
    ExactShape limited = shape;
    for (int pass = 0; pass < 4 && shape.type() != PanelType.PLANE; pass++) {
      ShapeDistance probe = new ShapeDistance(limited);
      DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
      reach.accept(0);
      for (Post post : outline) {
        reach.accept(limited.beyondOrigin(probe.pierce(post)));
      }
      ExactShape next =
          new RulingExtent(reach.getMin(), reach.getMax(), 0).limit(limited, leastRadius);
      if (next.equals(limited)) {
        break;
      }
      limited = next;
    }
    return limited;
  }

  /**
   * The shape, flattened for as long as an outline goes round its axis and so has no development.
   */
  public static ExactShape opened(ExactShape shape, List<Post> outline) {
    ExactShape opened = shape;
    for (int pass = 0; pass < MOST_OPENINGS && goesRound(opened, outline); pass++) {
      opened = opened.bent(OPENING * opened.curvature(), OPENING * opened.taper());
      opened = opened.type() == PanelType.CONE ? opened : opened.as(opened.type());
    }
    return opened;
  }

  private static boolean goesRound(ExactShape shape, List<Post> outline) {
    ShapeDistance probe = new ShapeDistance(shape);
    double last = shape.turn(probe.pierce(outline.get(outline.size() - 1)));
    for (Post post : outline) {
      double turn = shape.turn(probe.pierce(post));
      if (Math.abs(turn - last) > Math.PI) {
        return true;
      }
      last = turn;
    }
    return false;
  }

  static MadePanel make(
      ExactShape fitted,
      Tiling.Tile tile,
      double leastRadius,
      double sag,
      double unit,
      JointEdges edges,
      NeutralLayer layer) {
    List<Post> outline = tile.loops().get(0);
    ExactShape kept = opened(limited(fitted, outline, leastRadius), outline);
    ExactShape shape = centred(kept.normalised(), tile).normalised();
    Function<Post, Vec2> flat = flattening(shape, unit);
    Form form = shape.form(unit).developedOn(layer);
    Trim trim = edges.cutBack(MadePanel.trim(tile, flat), flat);
    double sagging = Math.abs(shape.curvature()) * sag / 3;
    PieceMesh mesh =
        Tessellator.tessellate(
            form, trim, List.of(), Math.max(1e-12, Math.min(STRAIN_ERROR, sagging)));
    Piece piece = new Piece(tile.name(), form, trim, mesh, List.of(), layer);
    Pose pose = shape.pose();
    double mould = Math.abs(kept.held());
    if (form instanceof ConeForm cone) {
      Paneling.GaussArc arc = MadePanel.arc(form, trim, pose, cone.axis());
      double radius = 1 / Math.abs(cone.curvature());
      return new MadePanel(
          piece,
          PanelType.CONE,
          radius,
          cone.halfAngle(),
          cone.apex(),
          cone.axis(),
          arc,
          mould,
          flat);
    }
    if (form instanceof CylinderForm cylinder) {
      Paneling.GaussArc arc = MadePanel.arc(form, trim, pose, pose.y());
      return new MadePanel(
          piece,
          PanelType.CYLINDER,
          cylinder.radius(),
          Double.NaN,
          cylinder.axisPoint(),
          pose.y(),
          arc,
          mould,
          flat);
    }
    Vec3 normal = pose.z();
    Paneling.GaussArc point =
        new Paneling.GaussArc(normal, 1, new double[] {normal.x(), normal.y(), normal.z()});
    Vec3 middle = pose.origin().times(unit);
    return new MadePanel(
        piece, PanelType.PLANE, Double.NaN, Double.NaN, middle, normal, point, Double.NaN, flat);
  }

  private static Function<Post, Vec2> flattening(ExactShape shape, double unit) {
    return post -> shape.flat(new ShapeDistance(shape).pierce(post)).times(unit);
  }

  /** The shape with its origin at the centroid of a tile's outline. */
  private static ExactShape centred(ExactShape shape, Tiling.Tile tile) {
    double[] outline = MadePanel.trim(tile, flattening(shape, 1)).outline();
    int count = outline.length / 2;
    Vec2 sum = new Vec2(0, 0);
    double area = 0;
    for (int i = 0; i < count; i++) {
      Vec2 from = Vec2.at(outline, i);
      Vec2 to = Vec2.at(outline, (i + 1) % count);
      sum = sum.plus(from.plus(to).times(from.cross(to)));
      area += from.cross(to);
    }
    Vec2 centroid = area > 0 ? sum.times(1 / (3 * area)) : new Vec2(0, 0);
    return shape.centredAt(shape.form(1).position(centroid.x(), centroid.y()));
  }
}
