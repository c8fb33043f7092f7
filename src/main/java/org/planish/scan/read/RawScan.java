package org.planish.scan.read;

import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.scan.colour.RawColour;

/**
 * What a file holds, in its own numbers. Indices are in range; nothing else is promised, not even
 * finite coordinates.
 *
 * @param mesh with polygons split into triangles, and none for a point cloud
 * @param gridTriangles triangles between neighbours in a range grid, when the file has one
 * @param normals for a point cloud, x, y and z of each point's normal; empty when not given
 * @param groupNames empty when there are fewer than two groups
 * @param groupOfTriangle indices into the names; empty with them
 * @param statedUnit how many mm the file says that its unit is; zero when it does not say
 */
public record RawScan(
    String format,
    Mesh mesh,
    int[] gridTriangles,
    double[] normals,
    List<String> groupNames,
    int[] groupOfTriangle,
    double statedUnit,
    List<String> warnings,
    RawColour colour) {
  /** A scan without colour. */
  public RawScan(
      String format,
      Mesh mesh,
      int[] gridTriangles,
      double[] normals,
      List<String> groupNames,
      int[] groupOfTriangle,
      double statedUnit,
      List<String> warnings) {
    this(
        format,
        mesh,
        gridTriangles,
        normals,
        groupNames,
        groupOfTriangle,
        statedUnit,
        warnings,
        new RawColour());
  }
}
