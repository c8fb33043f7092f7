package org.planish.scan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.colour.ScanColour;
import org.planish.support.LengthUnit;
import org.planish.support.Words;

/**
 * A scan that is ready to be fitted.
 *
 * @param mesh in mm: one connected part unless all were asked for, welded, manifold, wound one way,
 *     with no unused vertex and no null face. It may be closed, and have holes and handles.
 * @param cloud for a point cloud, the measured points that the mesh was smoothed from, as x, y, z
 *     in mm; deviation is measured from these. Empty when the file held a mesh.
 * @param fileName the file's name, without its folder
 * @param unit the unit of the file's coordinates
 * @param unitAssumed whether nobody said what the unit is
 * @param scale the factor applied on top of the unit
 * @param asRead what the file held before any repair
 * @param groups the group of each of the mesh's triangles
 * @param noise the standard deviation of the scan across its surface, in mm
 * @param repairs what was done to the scan, each kind once, none with a count of zero
 * @param warnings whole sentences for the user
 * @param measured what a result is judged against: the chosen parts as they were read, in mm,
 *     before spikes, holes and outlines were mended. It is the very mesh where none were, and for a
 *     cloud the points.
 * @param leftOut what repair kept out of that judgement
 * @param openings where the mesh was cut to give it two sides; each must become a seam
 * @param colour what it looks like, and where its tape is
 */
public record Scan(
    Mesh mesh,
    double[] cloud,
    String fileName,
    LengthUnit unit,
    boolean unitAssumed,
    double scale,
    AsRead asRead,
    Groups groups,
    double noise,
    List<Repair> repairs,
    List<String> warnings,
    Mesh measured,
    List<LeftOut> leftOut,
    List<Opening> openings,
    ScanColour colour) {
  public Scan {
    repairs = List.copyOf(repairs);
    warnings = List.copyOf(warnings);
    leftOut = List.copyOf(leftOut);
    openings = List.copyOf(openings);
  }

  /**
   * What a file held.
   *
   * @param format such as {@code "PLY, binary"}
   * @param area in the file's own unit, squared
   */
  public record AsRead(String format, int vertices, int triangles, double area) {}

  /**
   * OBJ groups or STL solids. Both are empty when the mesh has fewer than two groups.
   *
   * @param ofTriangle an index into the names, for each triangle
   */
  public record Groups(List<String> names, int[] ofTriangle) {
    public static final Groups NONE = new Groups(List.of(), new int[0]);

    public Groups {
      names = List.copyOf(names);
    }

    public boolean isEmpty() {
      return names.isEmpty();
    }
  }

  /**
   * One kind of repair, and how often it was made.
   *
   * @param key a lasting name for scripts, such as {@code "welded_vertices"}
   * @param description such as {@code "vertices welded"}, to follow the count
   */
  public record Repair(String key, String description, long count) {}

  /**
   * Something that a result is not judged against.
   *
   * @param what such as {@code "separate part"} or {@code "bridged hole"}
   * @param size in mm across; of several, the largest one's
   * @param area of all of them, in square mm; zero for points
   * @param at the middle of the largest, in mm
   */
  public record LeftOut(String what, double size, double area, long count, Vec3 at) {
    /** A phrase for the user, with the place in the numbers of a file whose unit is so many mm. */
    public String describe(double fileUnit) {
      String several =
          count + " " + (what.contains(" of ") ? what.replaceFirst(" of ", "s of ") : what + "s");
      // To a tenth of a millimetre, or finer for something smaller than one.
      double step = (size > 0 ? Math.min(1, size) : 1) / 10 / fileUnit;
      int decimals = Math.max(0, (int) Math.round(-Math.log10(step)));
      return (count == 1 ? "1 " + what + "," : several + (size > 0 ? ", the largest" : ", one"))
          + (size > 0 ? " " + Words.length(size) + " across" : "")
          + " at "
          + DoubleStream.of(at.x(), at.y(), at.z())
              .mapToObj(
                  mm ->
                      BigDecimal.valueOf(mm / fileUnit)
                          .setScale(decimals, RoundingMode.HALF_EVEN)
                          .toPlainString())
              .collect(Collectors.joining(", ", "(", ")"));
    }
  }

  /**
   * A cut across a one-sided band. Vertex k of one side lies at vertex k of the other. Both run the
   * way the border does, so the face of one side meets the back of the other.
   */
  public record Opening(int[] one, int[] other) {}

  /** This scan with only a part of its mesh, which is then all that a result is judged against. */
  public Scan narrowedTo(Mesh part, List<String> moreWarnings) {
    List<String> all = Stream.concat(warnings.stream(), moreWarnings.stream()).toList();
    return new Scan(
        part,
        new double[0],
        fileName,
        unit,
        unitAssumed,
        scale,
        asRead,
        Groups.NONE,
        noise,
        repairs,
        all,
        part,
        leftOut,
        List.of(),
        ScanColour.NONE);
  }

  /** A mesh in mm that is known to be clean, taken as it is. */
  public static Scan of(String name, Mesh mesh, double noise) {
    AsRead asRead = new AsRead("mesh", mesh.vertexCount(), mesh.triangleCount(), mesh.area());
    return new Scan(
        mesh,
        new double[0],
        name,
        LengthUnit.MM,
        false,
        1,
        asRead,
        Groups.NONE,
        noise,
        List.of(),
        List.of(),
        mesh,
        List.of(),
        List.of(),
        ScanColour.NONE);
  }

  /** This scan with its vertices moved. A result is then judged against those, and nothing else. */
  public Scan moved(Mesh surface, double newNoise) {
    return new Scan(
        surface,
        new double[0],
        fileName,
        unit,
        unitAssumed,
        scale,
        asRead,
        groups,
        newNoise,
        repairs,
        warnings,
        surface,
        leftOut,
        openings,
        colour);
  }
}
