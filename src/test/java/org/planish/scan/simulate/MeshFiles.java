package org.planish.scan.simulate;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.planish.geometry.Mesh;

/** Writes simulated scans as a scanner's software would. */
public final class MeshFiles {
  private static final String NOTE = "Simulated by Planish. Unit: mm.";

  private MeshFiles() {}

  /** Writes OBJ, to a thousandth of a mm, or else binary PLY in single precision. */
  public static Path write(Mesh mesh, Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16))) {
      if (file.toString().endsWith(".obj")) {
        writeObj(mesh, out);
      } else {
        writePly(mesh, out);
      }
    }
    return file;
  }

  private static void writeObj(Mesh mesh, OutputStream out) throws IOException {
    line(out, "# " + NOTE);
    double[] p = mesh.points();
    for (int i = 0; i < p.length; i += 3) {
      line(out, "v " + rounded(p[i]) + " " + rounded(p[i + 1]) + " " + rounded(p[i + 2]));
    }
    int[] t = mesh.triangles();
    for (int i = 0; i < t.length; i += 3) {
      line(out, "f " + (t[i] + 1) + " " + (t[i + 1] + 1) + " " + (t[i + 2] + 1));
    }
  }

  private static double rounded(double value) {
    return (double) Math.round(1000 * value) / 1000;
  }

  private static void writePly(Mesh mesh, DataOutputStream out) throws IOException {
    line(out, "ply\nformat binary_little_endian 1.0\ncomment " + NOTE);
    line(out, "element vertex " + mesh.vertexCount());
    line(out, "property float x\nproperty float y\nproperty float z");
    if (mesh.triangleCount() > 0) {
      line(out, "element face " + mesh.triangleCount());
      line(out, "property list uchar int vertex_indices");
    }
    line(out, "end_header");
    for (double value : mesh.points()) {
      out.writeInt(Integer.reverseBytes(Float.floatToIntBits((float) value)));
    }
    for (int corner = 0; corner < mesh.triangles().length; corner++) {
      if (corner % 3 == 0) {
        out.writeByte(3);
      }
      out.writeInt(Integer.reverseBytes(mesh.triangles()[corner]));
    }
  }

  private static void line(OutputStream out, String text) throws IOException {
    out.write((text + "\n").getBytes(StandardCharsets.US_ASCII));
  }
}
