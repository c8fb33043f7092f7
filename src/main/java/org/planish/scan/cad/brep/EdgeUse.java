package org.planish.scan.cad.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.scan.cad.shape.TrimCurve;

/**
 * An edge as a part of one face's border.
 *
 * @param onSurface the same curve among the face's parameters, either way round, if the file has it
 */
public record EdgeUse(CadEdge edge, boolean forward, @Nullable TrimCurve onSurface) {
  /** The loop, run the other way. */
  public static List<EdgeUse> reversed(List<EdgeUse> loop) {
    List<EdgeUse> back = new ArrayList<>();
    loop.forEach(use -> back.add(new EdgeUse(use.edge, !use.forward, use.onSurface)));
    Collections.reverse(back);
    return back;
  }

  public CadVertex from() {
    return forward ? edge.start() : edge.end();
  }

  public CadVertex to() {
    return forward ? edge.end() : edge.start();
  }
}
