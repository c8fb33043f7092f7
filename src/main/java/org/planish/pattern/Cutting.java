package org.planish.pattern;

import java.util.List;
import java.util.Map;
import org.planish.support.Words;

/**
 * How many of a blank are cut, and what it has to do with the others.
 *
 * @param piece the index of its piece in the result
 * @param quantity how many of this hand are needed
 * @param mirror the name of the other piece of its pair; empty if it has none
 * @param once whether the first blank of the pair is drawn for both
 * @param mirroredNumbers for each of its seams, the number of the mirrored one
 * @param edges its sides of seams, and its free edges
 */
public record Cutting(
    int piece,
    int quantity,
    Role role,
    String mirror,
    boolean once,
    Map<String, String> mirroredNumbers,
    Joining joining,
    List<BlankEdge> edges) {
  /** What a blank stands for. */
  public enum Role {
    FIRST,
    /** The mirror image of an earlier one. */
    TWIN,
    /** One more of a piece that has a blank already. Only a layout on stock has such. */
    COPY
  }

  public Cutting {
    mirroredNumbers = Map.copyOf(mirroredNumbers);
    edges = List.copyOf(edges);
  }

  /** One of a kind. */
  public static Cutting single(int piece) {
    return new Cutting(piece, 1, Role.FIRST, "", false, Map.of(), Joining.NONE, List.of());
  }

  public boolean isPaired() {
    return !mirror.isEmpty();
  }

  /** As a cutting list says it, where a pair has one row. */
  public String words() {
    return "cut " + (isPaired() ? Words.count(quantity, "pair") : Integer.toString(quantity));
  }

  Cutting as(Role newRole, String newMirror) {
    return new Cutting(piece, quantity, newRole, newMirror, once, mirroredNumbers, joining, edges);
  }

  Cutting with(List<BlankEdge> newEdges) {
    return new Cutting(piece, quantity, role, mirror, once, mirroredNumbers, joining, newEdges);
  }

  /** What follows the quantity where only a half is drawn. Stiff sheet cannot be folded. */
  String halfWords() {
    return joining == Joining.RIGID ? " from a half" : " on the fold";
  }
}
