package org.planish.panel;

import java.util.EnumMap;
import java.util.Map;
import org.planish.piece.PanelType;

/** What a panel and a mould of each type cost, in any one unit. */
public record Costs(Map<PanelType, Double> panel, Map<PanelType, Double> mould) {
  /** Starting values in multiples of a flat panel; not any shop's prices. */
  public static final Costs DEFAULT = new Costs(byType(1, 2, 3, 4, 5), byType(0, 2, 6, 15, 30));

  public Costs {
    panel = Map.copyOf(panel);
    mould = Map.copyOf(mould);
  }

  private static Map<PanelType, Double> byType(double... costs) {
    Map<PanelType, Double> map = new EnumMap<>(PanelType.class);
    for (PanelType type : PanelType.values()) {
      map.put(type, costs[map.size()]);
    }
    return map;
  }

  public double ofPanel(PanelType type) {
    return panel.getOrDefault(type, 0.0);
  }

  public double ofMould(PanelType type) {
    return mould.getOrDefault(type, 0.0);
  }

  /** What one more panel costs: only exact shapes can share a mould. */
  double ofOneMore(PanelType type) {
    return ofPanel(type) + (type.isExact() ? 0 : ofMould(type));
  }
}
