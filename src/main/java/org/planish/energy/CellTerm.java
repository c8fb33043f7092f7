package org.planish.energy;

import java.util.Arrays;
import org.planish.solve.BlockTerm;
import org.planish.spline.Samples;

/** A term whose blocks are the samples of one knot span each. */
public abstract class CellTerm extends BlockTerm {
  protected final Samples samples;
  private final NetWindow[] windows;

  protected CellTerm(String name, Net net, Samples samples) {
    super(name);
    this.samples = samples;
    windows = new NetWindow[samples.groupCount()];
    Arrays.setAll(windows, group -> net.window(samples.cell(group)));
    for (NetWindow window : windows) {
      addBlock(window.unknowns(), 0);
    }
  }

  protected final NetWindow window(int block) {
    return windows[block];
  }
}
