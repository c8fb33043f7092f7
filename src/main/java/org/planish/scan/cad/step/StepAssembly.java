package org.planish.scan.cad.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.planish.scan.cad.shape.Axes;
import org.planish.scan.cad.shape.Place;
import org.planish.support.InputException;

/**
 * Finds where each of a file's shape representations stands. Representations that are related
 * without a transformation describe one product, and stand together.
 */
final class StepAssembly {
  private static final int MOST_PLACEMENTS = 20_000;
  private static final int DEEPEST_ASSEMBLY = 64;
  private static final String RELATIONSHIP = "REPRESENTATION_RELATIONSHIP";
  private static final String TRANSFORMED = RELATIONSHIP + "_WITH_TRANSFORMATION";

  /** A representation of a named product, and what takes its mm to the whole model's mm. */
  record Placed(StepInstance representation, String product, Axes placement) {}

  private record Component(long representation, Axes placement, Place place) {}

  private final StepInstances file;
  private final Map<Long, StepInstance> representations = new LinkedHashMap<>();
  private final Map<Long, List<Long>> related = new HashMap<>();
  private final Map<Long, List<Component>> components = new HashMap<>();

  /** The product definition of each representation that is a whole product's shape. */
  private final Map<Long, StepInstance> definitions = new LinkedHashMap<>();

  private final List<Placed> placed = new ArrayList<>();

  private StepAssembly(StepInstances file) {
    this.file = file;
  }

  static List<Placed> of(StepInstances file) {
    StepAssembly assembly = new StepAssembly(file);
    assembly.readProducts();
    assembly.readRelationships();
    assembly.placeRoots();
    return assembly.placed;
  }

  private void readProducts() {
    for (StepInstance shape :
        file.all(type -> type.endsWith("SHAPE_REPRESENTATION") && !type.startsWith("CONTEXT_"))) {
      representations.put(shape.number(), shape);
    }
    for (StepInstance link : file.all("SHAPE_DEFINITION_REPRESENTATION"::equals)) {
      StepInstance shape = link.values().instance(0);
      if (shape.is("PRODUCT_DEFINITION_SHAPE") && link.values().isReference(1)) {
        StepInstance definition = shape.values().instance(2);
        if (definition.is("PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")) {
          StepInstance representation = link.values().instance(1);
          representations.put(representation.number(), representation);
          definitions.put(representation.number(), definition);
        }
      }
    }
  }

  private void readRelationships() {
    List<StepInstance> links =
        file.all(type -> type.equals("SHAPE_" + RELATIONSHIP) || type.equals(TRANSFORMED));
    for (StepInstance link : links) {
      StepValues values = link.values(RELATIONSHIP, 0);
      if (!link.is(TRANSFORMED) && values.isReference(2) && values.isReference(3)) {
        related
            .computeIfAbsent(values.reference(2), key -> new ArrayList<>())
            .add(values.reference(3));
        related
            .computeIfAbsent(values.reference(3), key -> new ArrayList<>())
            .add(values.reference(2));
      }
    }
    Map<Long, Long> assemblyOfLink = new HashMap<>();
    for (StepInstance usage : file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"::equals)) {
      StepInstance occurrence = usage.values().instance(1).values().instance(2);
      StepValues products = occurrence.values("PRODUCT_DEFINITION_RELATIONSHIP", 0);
      assemblyOfLink.put(usage.values().reference(0), products.reference(3));
    }
    for (StepInstance link : links) {
      if (link.is(TRANSFORMED)) {
        addComponent(link, assemblyOfLink.getOrDefault(link.number(), -1L));
      }
    }
  }

  private void addMappedItems(StepInstance shape) {
    for (StepInstance item : items(shape)) {
      if (item.is("MAPPED_ITEM")) {
        StepValues mapped = item.values("MAPPED_ITEM", 1);
        StepValues source = mapped.instance(0).values();
        add(shape, mapped.instance(1), source.instance(1), source.instance(0), item.place());
      }
    }
  }

  /** The component should be named first, but some writers name the assembly first. */
  private void addComponent(StepInstance link, long assembly) {
    StepValues shapes = link.values(RELATIONSHIP, 0);
    StepValues frames =
        link.values(TRANSFORMED, 4)
            .instance(0)
            .as("a part's placement", "ITEM_DEFINED_TRANSFORMATION");
    boolean swapped =
        product(shapes.reference(2)).stream()
            .map(definitions::get)
            .anyMatch(definition -> definition != null && definition.number() == assembly);
    int part = swapped ? 3 : 2;
    int whole = 5 - part;
    // Some also give the two frames in the other order than the two shapes.
    boolean crossed =
        holds(shapes.instance(whole), frames.reference(part))
            && !holds(shapes.instance(whole), frames.reference(whole));
    add(
        shapes.instance(whole),
        frames.instance(crossed ? part : whole),
        shapes.instance(part),
        frames.instance(crossed ? whole : part),
        link.place());
  }

  private static boolean holds(StepInstance representation, long item) {
    return representation
        .values("REPRESENTATION", 0)
        .list(1)
        .values()
        .contains(new StepText.Reference(item));
  }

  private void add(
      StepInstance whole,
      StepInstance target,
      StepInstance part,
      StepInstance origin,
      Place place) {
    representations.put(whole.number(), whole);
    representations.put(part.number(), part);
    Axes placement = inMillimetres(origin, part).inverse().then(inMillimetres(target, whole));
    components
        .computeIfAbsent(whole.number(), key -> new ArrayList<>())
        .add(new Component(part.number(), placement, place));
  }

  private static Axes inMillimetres(StepInstance frame, StepInstance representation) {
    Axes axes = StepCurves.axes(frame);
    double millimetres = StepUnits.of(representation).millimetres();
    return new Axes(axes.origin().times(millimetres), axes.x(), axes.y(), axes.z());
  }

  static List<StepInstance> items(StepInstance representation) {
    return representation.values("REPRESENTATION", 0).list(1).instances();
  }

  /** The representation and all that are related to it. */
  private Set<Long> product(long representation) {
    Set<Long> found = new LinkedHashSet<>(List.of(representation));
    Deque<Long> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      related.getOrDefault(open.remove(), List.of()).stream().filter(found::add).forEach(open::add);
    }
    return found;
  }

  private void placeRoots() {
    List<Long> products =
        List.copyOf((definitions.isEmpty() ? representations : definitions).keySet());
    // A view with notes also shows the product, but makes no component of it.
    Set<Long> taken = new HashSet<>();
    Set<Long> seen = new HashSet<>();
    for (Deque<Long> open = new ArrayDeque<>(products); !open.isEmpty(); ) {
      long next = open.remove();
      for (long member : seen.contains(next) ? Set.<Long>of() : product(next)) {
        seen.add(member);
        Optional.ofNullable(representations.get(member)).ifPresent(this::addMappedItems);
        for (Component component : components.getOrDefault(member, List.of())) {
          taken.addAll(product(component.representation()));
          open.add(component.representation());
        }
      }
    }
    for (long root : products) {
      if (!taken.contains(root)) {
        taken.addAll(product(root));
        place(new Component(root, Axes.WORLD, file.whole()), "", 0);
      }
    }
  }

  private void place(Component component, String outerName, int depth) {
    if (depth > DEEPEST_ASSEMBLY || placed.size() > MOST_PLACEMENTS) {
      throw new InputException(
          component.place().words(),
          "the assembly contains itself, or has more than 20,000 parts or 64 levels",
          "Export only the part that is to be made.");
    }
    Set<Long> product = product(component.representation());
    String name = outerName;
    for (long member : product) {
      StepInstance definition = definitions.get(member);
      if (definition != null) {
        StepValues named = definition.values().instance(2).values().instance(2).values();
        name = named.text(1).isEmpty() ? named.text(0) : named.text(1);
      }
    }
    for (long member : product) {
      StepInstance representation = representations.get(member);
      if (representation != null) {
        placed.add(new Placed(representation, name, component.placement()));
      }
      for (Component inner : components.getOrDefault(member, List.of())) {
        Axes placement = inner.placement().then(component.placement());
        place(new Component(inner.representation(), placement, inner.place()), name, depth + 1);
      }
    }
  }
}
