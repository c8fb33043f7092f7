package org.planish.export.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.planish.export.text.Decimals;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Label;
import org.planish.piece.PanelOrder;

/**
 * Shows where each panel goes: from the face side, and from other sides for those that look away.
 */
final class KeyPlan {
  /** Paper, in mm, for the side of a mean panel, and the least for a page. */
  private static final double PANEL = 18;

  private static final double MARGIN = 15;

  /** A panel belongs in a view if the cosine between them is above this. */
  private static final double FACING = 0.3;

  /** A panel is left out of a view if others cover more than this share of it. */
  private static final double HIDDEN = 0.1;

  private KeyPlan() {}

  static List<PdfPage> pages(List<PanelOrder> orders, String title) {
    List<PdfPage> pages = new ArrayList<>();
    Set<PanelOrder> unnamed = new LinkedHashSet<>(orders);
    while (!unnamed.isEmpty()) {
      Vec3 sum = unnamed.stream().map(PanelOrder::normal).reduce(Vec3.ZERO, Vec3::plus);
      boolean agree = sum.length() > FACING * unnamed.size();
      Vec3 eye = agree ? sum.unit() : unnamed.iterator().next().normal();
      List<PanelOrder> seen = seen(orders, unnamed, eye);
      pages.add(page(seen, eye, title + ": key plan " + (pages.size() + 1)));
      seen.forEach(unnamed::remove);
    }
    return pages;
  }

  /**
   * The panels that face the eye and do not hide each other. Those not yet named go first, and then
   * the nearest.
   */
  private static List<PanelOrder> seen(List<PanelOrder> orders, Set<PanelOrder> unnamed, Vec3 eye) {
    Function<Vec3, Vec2> project = projection(eye);
    Quadtree drawn = new Quadtree();
    List<PanelOrder> seen = new ArrayList<>();
    for (PanelOrder order :
        orders.stream()
            .filter(order -> !(order.normal().dot(eye) <= FACING))
            .sorted(
                Comparator.<PanelOrder, Boolean>comparing(order -> !unnamed.contains(order))
                    .thenComparingDouble(order -> -order.formedMiddle().dot(eye)))
            .toList()) {
      Geometry outline = Polygons.of(List.of(projected(order.formedOutline(), project))).buffer(0);
      List<?> near = drawn.query(outline.getEnvelopeInternal());
      double hidden =
          near.stream()
              .map(Geometry.class::cast)
              .filter(
                  other -> other.getEnvelopeInternal().intersects(outline.getEnvelopeInternal()))
              .mapToDouble(
                  other ->
                      OverlayNGRobust.overlay(outline, other, OverlayNG.INTERSECTION).getArea())
              .sum();
      if (hidden <= HIDDEN * outline.getArea()) {
        drawn.insert(outline.getEnvelopeInternal(), outline);
        seen.add(order);
      }
    }
    return seen;
  }

  private static Function<Vec3, Vec2> projection(Vec3 eye) {
    Vec3 right = eye.perpendicular();
    Vec3 up = eye.cross(right);
    return point -> new Vec2(point.dot(right), point.dot(up));
  }

  private static PdfPage page(List<PanelOrder> seen, Vec3 eye, String title) {
    Function<Vec3, Vec2> project = projection(eye);
    List<double[]> outlines =
        seen.stream().map(order -> projected(order.formedOutline(), project)).toList();
    EnclosingRectangle box =
        EnclosingRectangle.smallest(outlines.stream().flatMapToDouble(Arrays::stream).toArray());
    double side = Math.sqrt(seen.stream().mapToDouble(PanelOrder::area).average().orElseThrow());
    double scale =
        Math.max(
            PANEL / side,
            Math.min(
                (Paper.A4.longSide() - 2 * MARGIN) / box.width(),
                (Paper.A4.shortSide() - 3 * MARGIN) / box.height()));
    double width = Math.max(Paper.A4.longSide(), scale * box.width() + 2 * MARGIN);
    double height = Math.max(Paper.A4.shortSide(), scale * box.height() + 3 * MARGIN);
    Function<Vec3, Vec2> place =
        project.andThen(
            point ->
                point
                    .turned(box.turn())
                    .minus(box.min())
                    .times(scale)
                    .plus(new Vec2(MARGIN, MARGIN)));

    PdfPage page = new PdfPage(width, height, 2);
    String from =
        DoubleStream.of(eye.x(), eye.y(), eye.z())
            .mapToObj(value -> Decimals.fixed(value, 2))
            .collect(Collectors.joining(", "));
    page.caption(
        title + ", seen from the direction (" + from + ")",
        MARGIN,
        height - MARGIN,
        4,
        width - 2 * MARGIN);
    page.pen(0, 0.2);
    for (PanelOrder order : seen) {
      page.stroke(true, projected(order.formedOutline(), place));
      double room =
          scale * Math.sqrt(order.area()) / (1.5 * Math.max(3, order.piece().name().length()));
      page.label(
          new Label(
              Label.Kind.NAME,
              order.piece().name(),
              place.apply(order.formedMiddle()),
              Math.min(Math.min(3, room), 0.6 * scale * order.area() / order.size().x()),
              0));
    }
    return page;
  }

  private static double[] projected(List<Vec3> points, Function<Vec3, Vec2> place) {
    double[] xy = new double[2 * points.size()];
    IntStream.range(0, points.size()).forEach(i -> place.apply(points.get(i)).store(xy, i));
    return xy;
  }
}
