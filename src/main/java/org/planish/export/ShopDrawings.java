package org.planish.export;

import java.util.ArrayList;
import java.util.List;
import org.planish.export.drawing.DistanceMap;
import org.planish.export.drawing.Paper;
import org.planish.export.drawing.ShopPages;
import org.planish.pattern.shop.ShopPart;

/** Gathers what the PDF's shop drawings show. */
final class ShopDrawings {
  /** Without a tolerance, the map spans this many mm, or so many times the scan's noise. */
  private static final double LEAST_SPAN = 0.2;

  private static final double NOISES = 10;

  private ShopDrawings() {}

  /** One for each piece of a bent result, and none for any other. */
  static List<ShopPages> of(ExportContent content, Paper paper) {
    ExportContent.Judgement judgement = content.judgement();
    List<ShopPart> parts = ShopPart.of(content.result(), content.pattern().mirrored());
    List<ShopPages> drawings = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      ShopPart part = parts.get(i);
      DistanceMap map =
          new DistanceMap(
              part,
              content.result().pieces().get(i).mesh(),
              content.measures().pieces().get(i),
              Double.isFinite(judgement.tolerance())
                  ? judgement.tolerance()
                  : Math.max(LEAST_SPAN, NOISES * judgement.noise()),
              share -> content.colourMap().applyAsInt(0.5 + 0.45 * share));
      String title =
          content.title()
              + (parts.size() > 1 ? ", piece " + part.name() : "")
              + (judgement.passes() ? "" : "  -  MISSES A LIMIT: read the report before you cut");
      drawings.add(new ShopPages(part, title, List.of(judgement.material()), map, paper));
    }
    return drawings;
  }
}
