package org.planish.panel.lattice;

/** What is asked of a lattice's cells. */
public interface CellDemand {
  /** How many cells a unit of length along an arm, 0 or 1, must have at a vertex. */
  double density(int vertex, int arm);

  /** How far a cell's diagonals may pass each other at little cost. */
  double warp();
}
