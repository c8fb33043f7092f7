package org.planish.piece;

import java.util.List;

/** Panels that meet at joints. */
public final class PanelResult extends Result {
  private final Paneling paneling;

  public PanelResult(
      List<Piece> pieces, Paneling paneling, List<History> histories, List<String> warnings) {
    super(pieces, histories, warnings);
    this.paneling = paneling;
  }

  public Paneling paneling() {
    return paneling;
  }

  @Override
  public String noun() {
    return "panel";
  }

  @Override
  public boolean isExact() {
    return paneling.panels().stream().allMatch(panel -> panel.type().isExact());
  }
}
