package org.planish.panel.lattice;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.support.IntList;

/**
 * The transition of each half-edge, such that lattice lines run on across all of them. The unknown
 * lattice points are the place of each umbilic, and the shift round each handle and opening.
 */
final class Transitions {
  private final CrossField field;
  private final MeshTopology topology;
  private final Transition[] transitions;
  private final BitSet known = new BitSet();
  private int unknownCount;

  Transitions(CrossField field) {
    this.field = field;
    topology = field.mesh().topology();
    transitions = new Transition[topology.halfEdgeCount()];
    Arrays.setAll(transitions, edge -> new Transition(field.turns(edge), Transition.NONE.shift()));
    spanVertices();
    IntList entries = spanTriangles();
    for (int edge = 0; edge < transitions.length; edge++) {
      if (!known.get(edge)) {
        set(
            edge,
            new Transition(
                field.turns(edge), new TreeMap<>(Map.of(unknownCount++, new Vec2(1, 0)))));
      }
    }
    // From the leaves inwards, each triangle has one side left, which closes the way round it.
    for (int i = entries.size() - 1; i >= 0; i--) {
      int edge = entries.get(i);
      int turns = turnsRound(edge / 3);
      Transition round = turns == 0 ? Transition.NONE : Transition.about(unknownCount++, turns);
      set(
          edge,
          round.then(of(MeshTopology.next(edge)).then(of(MeshTopology.previous(edge))).back()));
    }
  }

  /** Takes a tree of edges through all vertices, along which nothing shifts. */
  private void spanVertices() {
    List<IntList> edgesAt =
        Stream.generate(IntList::new).limit(field.mesh().vertexCount()).toList();
    for (int edge = 0; edge < transitions.length; edge++) {
      edgesAt.get(topology.from(edge)).add(edge);
    }
    BitSet reached = new BitSet();
    for (int root = 0; root < edgesAt.size(); root = reached.nextClearBit(root)) {
      reached.set(root);
      Deque<Integer> open = new ArrayDeque<>(List.of(root));
      while (!open.isEmpty()) {
        for (int edge : edgesAt.get(open.remove()).toArray()) {
          if (!reached.get(topology.to(edge))) {
            reached.set(topology.to(edge));
            open.add(topology.to(edge));
            set(edge, of(edge));
          }
        }
      }
    }
  }

  /**
   * The side by which each triangle is reached over the other edges, from beyond the border. On a
   * closed surface one triangle is left to close by itself, which an umbilic always does.
   */
  private IntList spanTriangles() {
    IntList entries = new IntList();
    BitSet reached = new BitSet();
    IntConsumer enter =
        edge -> {
          if (edge != MeshTopology.NONE && !known.get(edge) && !reached.get(edge / 3)) {
            reached.set(edge / 3);
            entries.add(edge);
            set(edge, of(edge));
          }
        };
    IntConsumer leave =
        triangle ->
            IntStream.range(3 * triangle, 3 * triangle + 3).map(topology::opposite).forEach(enter);
    IntStream.range(0, transitions.length).filter(topology::isBorder).forEach(enter);
    int count = transitions.length / 3;
    int done = 0;
    for (int root :
        IntStream.concat(
                IntStream.range(0, count).filter(t -> turnsRound(t) % 2 == 1),
                IntStream.range(0, count))
            .toArray()) {
      while (done < entries.size()) {
        leave.accept(entries.get(done++) / 3);
      }
      if (!reached.get(root)) {
        reached.set(root);
        leave.accept(root);
      }
    }
    return entries;
  }

  private void set(int edge, Transition transition) {
    transitions[edge] = transition;
    known.set(edge);
    if (!topology.isBorder(edge)) {
      transitions[topology.opposite(edge)] = transition.back();
      known.set(topology.opposite(edge));
    }
  }

  private int turnsRound(int triangle) {
    return IntStream.range(3 * triangle, 3 * triangle + 3).map(field::turns).sum() & 3;
  }

  int unknownCount() {
    return unknownCount;
  }

  /** From the end of a half-edge to its start. */
  Transition of(int halfEdge) {
    return transitions[halfEdge];
  }

  /** From a triangle's corner 0, 1 or 2 to its first; 3 is the first again, once round. */
  Transition within(int triangle, int corner) {
    return corner == 0
        ? Transition.NONE
        : within(triangle, corner - 1).then(of(3 * triangle + corner - 1));
  }
}
