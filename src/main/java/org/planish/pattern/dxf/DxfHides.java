package org.planish.pattern.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.planish.geometry.Polygons;
import org.planish.pattern.Bounds;
import org.planish.pattern.Hide;
import org.planish.pattern.dxf.DxfRegions.Region;
import org.planish.support.InputException;

/** Finds the hides in a drawing: outlines and holes on the layer HIDE, and flaws on FLAW. */
final class DxfHides {
  private DxfHides() {}

  static List<Hide> of(List<DxfStroke> strokes, Path path) {
    DxfRegions skins = new DxfRegions(on("HIDE", strokes));
    List<DxfStroke> flaws = SegmentJoiner.join(on("FLAW", strokes));
    for (DxfStroke stroke : Stream.concat(skins.others.stream(), flaws.stream()).toList()) {
      if (!stroke.line().isClosed() || stroke.line().getNumPoints() < 4) {
        throw DxfRegions.unclosed(stroke, stroke.block());
      }
    }
    if (skins.regions.isEmpty()) {
      throw new InputException(
          path.toString(),
          "it has no closed outline on the layer HIDE",
          "Draw each hide and its holes on HIDE, and areas to avoid on FLAW.");
    }
    List<Hide> hides = new ArrayList<>();
    for (Region region : skins.regions) {
      Geometry skin = Polygons.of(region.loops());
      for (Hide earlier : hides) {
        if (earlier.bounds().meets(Bounds.around(region.loops().get(0)))
            && skin.relate(Polygons.of(earlier.loops()), "2********")) {
          throw new InputException(
              region.outline().place(),
              "this hide lies over " + earlier.name(),
              "Move them apart, since pieces are placed where the hides lie.");
        }
      }
      List<double[]> own =
          flaws.stream()
              .map(DxfRegions::filled)
              .filter(flaw -> flaw.isWithinDistance(skin, 0))
              .map(flaw -> Polygons.loop(flaw.getExteriorRing(), true))
              .toList();
      String block = region.outline().block();
      hides.add(
          new Hide(block.isEmpty() ? "hide " + (hides.size() + 1) : block, region.loops(), own));
    }
    return hides;
  }

  private static List<DxfStroke> on(String layer, List<DxfStroke> strokes) {
    return strokes.stream().filter(stroke -> stroke.layer().equals(layer)).toList();
  }
}
