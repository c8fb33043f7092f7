package org.planish.solve;

import java.util.ArrayList;
import java.util.List;

/** A term that lists its blocks as it is made, and so need only evaluate them. */
public abstract class BlockTerm implements Term {
  private record Columns(int[] unknowns, int own) {}

  private final String name;
  private final List<Columns> columns = new ArrayList<>();

  protected BlockTerm(String name) {
    this.name = name;
  }

  /** Adds the next block. See {@link #unknowns} and {@link #ownUnknowns}. */
  protected final void addBlock(int[] unknowns, int own) {
    columns.add(new Columns(unknowns, own));
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int blockCount() {
    return columns.size();
  }

  @Override
  public final int[] unknowns(int block) {
    return columns.get(block).unknowns();
  }

  @Override
  public final int ownUnknowns(int block) {
    return columns.get(block).own();
  }
}
