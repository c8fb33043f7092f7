package org.planish.energy;

import java.util.Arrays;
import org.planish.solve.Term;
import org.planish.spline.Samples;

/** A term whose blocks are the samples of one knot span each. */
public abstract class CellTerm implements Term {
  protected final Samples samples;
  private final String name;
  private final NetWindow[] windows;

  protected CellTerm(String name, Net net, Samples samples) {
    this.name = name;
    this.samples = samples;
    windows = new NetWindow[samples.groupCount()];
    Arrays.setAll(windows, group -> net.window(samples.cell(group)));
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int blockCount() {
    return windows.length;
  }

  @Override
  public final int[] unknowns(int block) {
    return windows[block].unknowns();
  }

  protected final NetWindow window(int block) {
    return windows[block];
  }
}
