package org.planish.piece;

import java.util.List;
import org.planish.spline.Trim;

/**
 * One thing to cut and form, in mm in the scan's frame. Its pattern lies in a frame of its own,
 * with the grain along x.
 */
public record Piece(
    String name, Form form, Trim trim, PieceMesh mesh, List<Fold> folds, NeutralLayer layer) {
  /** The name of a result's only piece, unless the user gave it one. */
  public static final String LONE_NAME = "sheet";

  public Piece {
    folds = List.copyOf(folds);
  }

  /** A piece without folds or thickness. */
  public static Piece of(String name, Form form, Trim trim, PieceMesh mesh) {
    return new Piece(name, form, trim, mesh, List.of(), NeutralLayer.SURFACE);
  }

  public Piece named(String newName) {
    return new Piece(newName, form, trim, mesh, folds, layer);
  }
}
