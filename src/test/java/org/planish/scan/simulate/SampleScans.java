package org.planish.scan.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.planish.geometry.Mesh;
import org.planish.sheetmetal.BentStrips;

/** Makes the simulated scans that come with Planish. */
public final class SampleScans {
  private SampleScans() {}

  /** Each scan by the name of its file. */
  public static Map<String, Mesh> all() {
    Map<String, Mesh> scans = new TreeMap<>();
    scans.put("leather-patch.ply", Shapes.leather(3.5).noisy(0.08, 1).mesh());
    scans.put("cone-blank.ply", Shapes.cone(4).noisy(0.05, 2).mesh());
    scans.put("scroll-cloud.ply", Shapes.scroll(3).noisy(0.1, 3).cloud(3));
    scans.put("cap.ply", Shapes.cap(5).mesh());
    scans.put("saddle.ply", Shapes.saddle(6).mesh());
    scans.put("torus-part.ply", Shapes.torus(16).mesh());
    scans.put("roof.obj", Shapes.roof(500).mesh());
    scans.put("tube.ply", Shapes.tube(7).noisy(0.05, 4).mesh());
    scans.put("folded-sheet.ply", Shapes.folded(4).noisy(0.03, 5).mesh());
    scans.put("seat.ply", Shapes.seat(6).noisy(0.05, 6).mesh());
    scans.put("bracket.ply", BentStrips.sample());
    return scans;
  }

  /** Writes them all into the folder that is the first argument. */
  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<String, Mesh> scan : all().entrySet()) {
      MeshFiles.write(scan.getValue(), Path.of(arguments[0], scan.getKey()));
    }
  }
}
