package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Vec2;
import org.planish.pattern.nest.Nester.Item;
import org.planish.pattern.nest.Nester.Spot;
import org.planish.pattern.nest.Nester.Supply;
import org.planish.support.Parallel;

/**
 * Items that are nested together, as shapes. Copies of an item share one, wherever they are drawn.
 */
final class NestBatch {
  /** In mm: a tenth of the last digit that a cut file holds. */
  private static final double SAME = 1e-5;

  /** One of each kind of shape that fits the stock. */
  final List<NestShape> kinds = new ArrayList<>();

  /** One for each item that fits the stock. */
  final List<NestShape> shapes = new ArrayList<>();

  /** For each shape, the index of its item. */
  final List<Integer> indices = new ArrayList<>();

  /** For each shape, how far its item is drawn from the first of its kind. */
  private final List<Vec2> offsets = new ArrayList<>();

  /**
   * Prepares the items.
   *
   * @param smallestArea of the whole order; smaller holes are taken as filled
   */
  NestBatch(List<Item> items, Supply supply, double smallestArea) {
    List<Item> models = new ArrayList<>();
    int[] modelOf = new int[items.size()];
    for (int i = 0; i < modelOf.length; i++) {
      while (modelOf[i] < models.size() && !isCopy(items.get(i), models.get(modelOf[i]))) {
        modelOf[i]++;
      }
      if (modelOf[i] == models.size()) {
        models.add(items.get(i));
      }
    }
    List<Optional<NestShape>> prepared = new ArrayList<>();
    int poses = 0;
    for (Optional<NestShape> found :
        Parallel.map(models.size(), i -> fitting(models.get(i), supply, smallestArea))) {
      int first = poses;
      Optional<NestShape> kind = found.map(shape -> shape.numberedFrom(first));
      poses += kind.map(NestShape::turnCount).orElse(0);
      kind.ifPresent(kinds::add);
      prepared.add(kind);
    }
    for (int i = 0; i < modelOf.length; i++) {
      if (prepared.get(modelOf[i]).isPresent()) {
        shapes.add(prepared.get(modelOf[i]).orElseThrow());
        indices.add(i);
        offsets.add(offset(items.get(i), models.get(modelOf[i])));
      }
    }
  }

  /** Where the item of a shape goes, for the shape to lie as the body does. */
  Spot spot(int shape, Body body, int bin) {
    double turn = body.pose().turn;
    Vec2 corner = body.pose().corner.plus(offsets.get(shape).turned(turn));
    return new Spot(bin, turn, new Vec2(body.x(), body.y()).minus(corner));
  }

  private static Optional<NestShape> fitting(Item item, Supply supply, double smallest) {
    NestShape shape = new NestShape(item, supply.bins(), smallest);
    boolean fits =
        shape.turnCount() > 0
            && supply.bins().stream()
                .anyMatch(bin -> bin.obstacles().isEmpty() || BottomLeftFill.fitsAlone(shape, bin));
    return fits ? Optional.of(shape) : Optional.empty();
  }

  private static Vec2 offset(Item item, Item model) {
    return Vec2.at(item.loops().get(0), 0).minus(Vec2.at(model.loops().get(0), 0));
  }

  private static boolean isCopy(Item item, Item model) {
    if (!item.turns().equals(model.turns()) || item.loops().size() != model.loops().size()) {
      return false;
    }
    Vec2 offset = offset(item, model);
    for (int i = 0; i < item.loops().size(); i++) {
      double[] own = item.loops().get(i);
      double[] theirs = model.loops().get(i);
      if (own.length != theirs.length) {
        return false;
      }
      for (int k = 0; k < own.length / 2; k++) {
        if (Vec2.at(own, k).minus(offset).distance(Vec2.at(theirs, k)) > SAME) {
          return false;
        }
      }
    }
    return true;
  }
}
