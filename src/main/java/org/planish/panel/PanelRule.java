package org.planish.panel;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.planish.panel.layout.Address;
import org.planish.panel.layout.Network;
import org.planish.piece.PanelType;
import org.planish.support.InputException;

/**
 * The types of a block of panels, given by its two corners.
 *
 * @param place where the user gave it, for messages
 * @param halfAngle the angle in radians between axis and rulings, if it is prescribed
 */
public record PanelRule(
    String place, Address from, Address to, Set<PanelType> types, OptionalDouble halfAngle) {
  public PanelRule {
    types = Set.copyOf(types);
  }

  /** Refuses a rule that names no panel, which would otherwise be ignored without a word. */
  void requireIn(Network network) {
    List<Network.Cell> cells = network.cells();
    if (cells.stream().noneMatch(cell -> covers(cell.address()))) {
      String names = from.equals(to) ? from.name() : "from " + from.name() + " to " + to.name();
      String last = cells.get(cells.size() - 1).address().name();
      throw new InputException(
          place,
          "there is no panel " + names,
          "The panels run from " + cells.get(0).address().name() + " to " + last + ".");
    }
  }

  boolean covers(Address address) {
    return address.isBetween(from, to);
  }
}
