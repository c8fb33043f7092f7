package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.Place;
import org.planish.support.InputException;

/**
 * Says where each face of an IGES file stands: by itself, or in the instances of a block or a
 * solid.
 */
final class IgesBlocks {
  static final int SOLID = 186;
  static final int SHELL = 514;
  private static final int SOLID_ASSEMBLY = 184;
  private static final int BLOCK = 308;
  private static final int GROUP = 402;
  private static final int BLOCK_INSTANCE = 408;
  private static final int SOLID_INSTANCE = 430;
  private static final Set<Integer> INSTANCES =
      Set.of(SOLID_ASSEMBLY, BLOCK_INSTANCE, SOLID_INSTANCE);
  private static final Set<Integer> ARRAYS = Set.of(412, 414);
  private static final Set<Integer> GROUP_FORMS = Set.of(1, 7, 14, 15);
  private static final Set<Integer> PRIMITIVES =
      Set.of(150, 152, 154, 156, 158, 160, 162, 164, 168, 180);
  private static final int DEEPEST = 32;
  private static final int MOST_VISITS = 500_000;

  private final IgesSections file;
  private final IgesGeometry geometry;
  private final Place whole;
  private final Predicate<IgesSections.Entry> isFace;
  private final Set<Integer> contained = new HashSet<>();
  private int visits;

  /** One copy of a face, and where it is moved to. */
  record FaceCopy(IgesSections.Entry face, UnaryOperator<Vec3> placement) {}

  /** Takes the test for faces and surfaces, whether or not they are parts of something else. */
  IgesBlocks(
      IgesSections file, IgesGeometry geometry, Place whole, Predicate<IgesSections.Entry> isFace) {
    this.file = file;
    this.geometry = geometry;
    this.whole = whole;
    this.isFace = isFace;
  }

  /**
   * The copies that instances make. Solids of primitives are refused, and arrays of anything that
   * has an area, unless they are blanked.
   */
  List<FaceCopy> copies() {
    Map<IgesSections.Entry, List<FaceCopy>> found = new LinkedHashMap<>();
    for (IgesSections.Entry entry : file.entries()) {
      if (!entry.hidden()
          && (INSTANCES.contains(entry.type())
              || ARRAYS.contains(entry.type())
              || PRIMITIVES.contains(entry.type()))) {
        found.put(entry, new ArrayList<>());
      }
    }
    found.forEach(
        (entry, copies) -> visit(entry.pointer(), whole, UnaryOperator.identity(), 0, copies));
    found.keySet().removeIf(entry -> contained.contains(entry.pointer()));
    return found.values().stream().flatMap(List::stream).toList();
  }

  /** Whether something stands only where the instances put it. Known once the copies are made. */
  boolean contains(IgesSections.Entry entry) {
    return contained.contains(entry.pointer());
  }

  private void visit(
      int pointer, Place from, UnaryOperator<Vec3> outer, int depth, List<FaceCopy> copies) {
    IgesEntity entity = file.entity(pointer, from);
    IgesSections.Entry entry = entity.entry();
    Place place = entity.place();
    if (depth > DEEPEST || visits++ > MOST_VISITS) {
      throw place.damaged("a block contains itself, or has too many copies");
    } else if (depth > 0) {
      contained.add(pointer);
    }
    if (isFace.test(entry)) {
      copies.add(new FaceCopy(entry, outer));
      return;
    }
    UnaryOperator<Vec3> own = geometry.placement(entity);
    UnaryOperator<Vec3> placed = point -> outer.apply(own.apply(point));
    int type = entry.type();
    if (type == BLOCK_INSTANCE) {
      int definition = entity.whole();
      Vec3 shift = Vec3.at(entity.reals(3), 0);
      double given = entity.hasMore() ? entity.real() : 0;
      visit(
          definition,
          place,
          point -> placed.apply(point.times(given == 0 ? 1 : given).plus(shift)),
          depth + 1,
          copies);
    } else if (type == SOLID_ASSEMBLY) {
      double[] members = entity.reals(entity.count());
      for (double member : members) {
        UnaryOperator<Vec3> matrix = geometry.placement(entity.whole(), place);
        visit(
            place.whole(member),
            place,
            point -> placed.apply(matrix.apply(point)),
            depth + 1,
            copies);
      }
    } else if (PRIMITIVES.contains(type) || (ARRAYS.contains(type) && hasArea(entity, depth))) {
      throw new InputException(
          place.words(),
          entry.kind() + " is not read",
          "Export the file as trimmed surfaces, or export STEP.");
    } else {
      members(entity).forEach(member -> visit(member, place, placed, depth + 1, copies));
    }
  }

  private boolean hasArea(IgesEntity array, int depth) {
    List<FaceCopy> copies = new ArrayList<>();
    visit(array.whole(), array.place(), UnaryOperator.identity(), depth + 1, copies);
    return !copies.isEmpty();
  }

  private static List<Integer> members(IgesEntity entity) {
    int type = entity.entry().type();
    List<Integer> members = new ArrayList<>();
    if (type == SOLID || type == SOLID_INSTANCE) {
      members.add(entity.whole());
    }
    boolean flagged = type == SOLID || type == SHELL;
    if (flagged
        || type == BLOCK
        || (type == GROUP && GROUP_FORMS.contains(entity.entry().form()))) {
      entity.skip(type == BLOCK ? 2 : type == SOLID ? 1 : 0);
      for (int left = entity.hasMore() ? entity.count() : 0; left > 0; left--) {
        members.add(entity.whole());
        entity.skip(flagged ? 1 : 0);
      }
    }
    return members;
  }
}
