package org.planish.viewer;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.report.draw.Canvas.Light;
import org.planish.report.draw.Paint;
import org.planish.report.draw.ShadedMesh;
import org.planish.support.DoubleList;

/** Turns skins and polylines into what the engine draws. */
final class EngineMeshes {
  private final AssetManager assets;

  EngineMeshes(AssetManager assets) {
    this.assets = assets;
  }

  static ColorRGBA colour(int rgb) {
    return new ColorRGBA().fromIntARGB(0xFF000000 | rgb);
  }

  /** A surface lit from both sides, as in the report. */
  Geometry surface(ShadedMesh skin, Paint paint, Light light, double opacity) {
    float[] colours = new float[4 * skin.mesh().vertexCount()];
    for (int vertex = 0; vertex < colours.length / 4; vertex++) {
      int colour = paint.colour(vertex);
      colours[4 * vertex] = (colour >> 16) / 255f;
      colours[4 * vertex + 1] = (colour >> 8 & 255) / 255f;
      colours[4 * vertex + 2] = (colour & 255) / 255f;
      colours[4 * vertex + 3] = (float) opacity;
    }
    Mesh mesh = mesh(Mesh.Mode.Triangles, skin.mesh().points());
    mesh.setBuffer(VertexBuffer.Type.Index, 3, skin.mesh().triangles());
    mesh.setBuffer(VertexBuffer.Type.Normal, 3, floats(skin.normals()));
    mesh.setBuffer(VertexBuffer.Type.Tangent, 3, floats(skin.normals()));
    mesh.setBuffer(VertexBuffer.Type.Color, 4, colours);
    Material material = new Material(assets, "org/planish/viewer/Sheet.j3md");
    material.setFloat("Shadow", (float) light.shadow());
    Geometry surface = geometry(mesh, material);
    // Set back, so that lines on it show; a veil less so, to lie in front of a surface like it.
    material.getAdditionalRenderState().setPolyOffset(opacity < 1 ? 1 : 2, opacity < 1 ? 1 : 2);
    return opacity < 1 ? soft(surface) : surface;
  }

  /** Blends with what lies behind: all of a veil, and the edges of a line. */
  private static Geometry soft(Geometry geometry) {
    geometry.getMaterial().getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
    geometry.getMaterial().getAdditionalRenderState().setDepthWrite(false);
    geometry.setQueueBucket(RenderQueue.Bucket.Transparent);
    return geometry;
  }

  /** Tints the part of a surface whose given normals lie within an angle of a direction. */
  static void tint(Geometry surface, double[] normals, Vec3 way, double angle) {
    surface.getMesh().setBuffer(VertexBuffer.Type.Tangent, 3, floats(normals));
    surface.getMaterial().setVector3("Picked", Unfolding.vector(way));
    surface.getMaterial().setFloat("Reach", (float) angle);
  }

  Geometry border(ShadedMesh skin, int colour, double width) {
    Mesh mesh = mesh(Mesh.Mode.Lines, skin.mesh().points());
    mesh.setBuffer(VertexBuffer.Type.Index, 2, skin.border());
    return soft(plain(mesh, colour, width));
  }

  Geometry lines(List<double[]> lines, int colour, double width) {
    DoubleList ends = new DoubleList();
    for (double[] line : lines) {
      for (int start = 0; start + 6 <= line.length; start += 3) {
        for (int i = start; i < start + 6; i++) {
          ends.add(line[i]);
        }
      }
    }
    return soft(plain(mesh(Mesh.Mode.Lines, ends.toArray()), colour, width));
  }

  /** A mesh in one colour, as faces, edges and dots, so that it shows however it has collapsed. */
  List<Geometry> stain(double[] points, int[] triangles, int colour) {
    Mesh mesh = mesh(Mesh.Mode.Triangles, points);
    mesh.setBuffer(VertexBuffer.Type.Index, 3, triangles);
    Geometry edges = plain(mesh, colour, 1.5);
    edges.getMaterial().getAdditionalRenderState().setWireframe(true);
    return List.of(
        plain(mesh, colour, 1), soft(edges), plain(mesh(Mesh.Mode.Points, points), colour, 1));
  }

  /** A flat rectangle in the window's pixels, with y up. */
  Geometry rectangle(double left, double bottom, double width, double height, int colour) {
    double right = left + width;
    double top = bottom + height;
    double[] corners = {left, bottom, 0, right, bottom, 0, right, top, 0, left, top, 0};
    return plain(mesh(Mesh.Mode.TriangleFan, corners), colour, 1);
  }

  Geometry disc(double x, double y, double radius, int colour) {
    double[] rim = new double[3 * 24];
    for (int i = 0; i < rim.length / 3; i++) {
      rim[3 * i] = x + radius * Math.cos(i * Math.PI / 12);
      rim[3 * i + 1] = y + radius * Math.sin(i * Math.PI / 12);
    }
    return plain(mesh(Mesh.Mode.TriangleFan, rim), colour, 1);
  }

  private Geometry plain(Mesh mesh, int colour, double lineWidth) {
    Material material = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
    material.setColor("Color", colour(colour));
    material.setFloat("PointSize", 2);
    material.getAdditionalRenderState().setLineWidth((float) lineWidth);
    return geometry(mesh, material);
  }

  private static Geometry geometry(Mesh mesh, Material material) {
    material.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
    Geometry geometry = new Geometry("", mesh);
    geometry.setMaterial(material);
    geometry.setCullHint(
        mesh.getVertexCount() > 0 ? Spatial.CullHint.Never : Spatial.CullHint.Always);
    return geometry;
  }

  private static Mesh mesh(Mesh.Mode mode, double[] points) {
    Mesh mesh = new Mesh();
    mesh.setMode(mode);
    mesh.setBuffer(VertexBuffer.Type.Position, 3, floats(points));
    return mesh;
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
