package org.planish.export.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bounds;
import org.planish.pattern.Placement;
import org.planish.pattern.shop.ShopBend;
import org.planish.pattern.shop.ShopPart;
import org.planish.piece.PieceMesh;
import org.planish.piece.measure.PieceMeasures;
import org.planish.piece.measure.Spread;
import org.planish.support.DoubleList;

/**
 * A blank, coloured in bands by how far the scan lies from the ideal part.
 *
 * @param mesh the part's piece, in its own pattern
 * @param least in mm: the scale reaches at least this far, so that what is harmless stays pale
 * @param colours gives 0xRRGGBB for a share from 0 to 1
 */
public record DistanceMap(
    ShopPart part,
    PieceMesh mesh,
    PieceMeasures measures,
    double least,
    DoubleToIntFunction colours) {
  private static final int BANDS = 5;
  private static final double KEY_WIDTH = 55;

  double heightAt(double width) {
    return Math.max(50, (width - KEY_WIDTH) * part.bounds().height() / part.bounds().width());
  }

  void draw(PdfPage page, Bounds room) {
    double scale =
        Math.min(
            (room.width() - KEY_WIDTH) / part.bounds().width(),
            (room.height() - 2) / part.bounds().height());
    Placement shift =
        Placement.shift(room.left() + KEY_WIDTH, room.top() - 2 - scale * part.bounds().height());
    UnaryOperator<double[]> onPaper =
        points -> shift.apply(Arrays.stream(points).map(x -> scale * x).toArray());
    double[] flat = onPaper.apply(part.placement().apply(mesh.flat()));
    double step = roundStep(Math.max(least, measures.deviation().p99()) / (BANDS - 1));
    page.fillAll(colour(0), part.loops().stream().map(onPaper).toList(), true);
    for (int band = 1; band < BANDS; band++) {
      page.fillAll(colour(band), beyond(flat, band * step), false);
    }
    page.pen(PdfDrawing.BLACK, 0.2);
    part.loops().forEach(loop -> page.stroke(true, onPaper.apply(loop)));
    page.pen(PdfDrawing.BLACK, 0.1, 2, 1);
    for (ShopBend bend : part.bends()) {
      Vec2 start = bend.stroke().start();
      Vec2 end = bend.stroke().end();
      page.stroke(false, onPaper.apply(new double[] {start.x(), start.y(), end.x(), end.y()}));
    }
    key(page, room, step);
  }

  private void key(PdfPage page, Bounds room, double step) {
    for (int band = 0; band < BANDS; band++) {
      double foot = room.top() - 7 - 5 * (BANDS - 1 - band);
      page.fillAll(
          colour(band),
          List.of(new Bounds(room.left(), foot, room.left() + 8, foot + 5).corners()),
          false);
      String from = ShopPart.millimetres(band * step);
      String words =
          band == BANDS - 1
              ? "over " + from
              : from + " to " + ShopPart.millimetres((band + 1) * step);
      page.caption(words + " mm", room.left() + 10, foot + 1.4, 2.2, KEY_WIDTH - 12);
    }
    double foot = room.top() - 9 - 5 * BANDS;
    Spread spread = measures.deviation();
    page.caption(
        "99% within " + ShopPart.millimetres(spread.p99()) + " mm",
        room.left(),
        foot,
        2.2,
        KEY_WIDTH - 2);
    page.caption(
        "Furthest " + ShopPart.millimetres(spread.max()) + " mm",
        room.left(),
        foot - 4.5,
        2.2,
        KEY_WIDTH - 2);
  }

  private int colour(int band) {
    return colours.applyAsInt((double) band / (BANDS - 1));
  }

  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(Math.max(0.01, least))));
    return power * DoubleStream.of(1, 2, 5).filter(m -> m * power >= least).findFirst().orElse(10);
  }

  /** The part of each triangle that lies further from the scan than the given distance. */
  private List<double[]> beyond(double[] flat, double distance) {
    List<double[]> parts = new ArrayList<>();
    int[] corners = mesh.triangles();
    DoubleList polygon = new DoubleList();
    for (int edge = 0; edge < corners.length; edge++) {
      int from = corners[edge];
      int to = corners[MeshTopology.next(edge)];
      double early = Math.abs(measures.vertexDeviation()[from]) - distance;
      double late = Math.abs(measures.vertexDeviation()[to]) - distance;
      if (early > 0) {
        add(polygon, Vec2.at(flat, from));
      }
      if (early * late < 0) {
        add(polygon, Vec2.at(flat, from).towards(Vec2.at(flat, to), early / (early - late)));
      }
      if (edge % 3 == 2 && !polygon.isEmpty()) {
        parts.add(polygon.toArray());
        polygon.clear();
      }
    }
    return parts;
  }

  private static void add(DoubleList polygon, Vec2 point) {
    polygon.add(point.x());
    polygon.add(point.y());
  }
}
