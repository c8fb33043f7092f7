package org.planish.viewer;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Canvas.Light;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.scene.ColouredScan;
import org.planish.report.scene.GaussSphere;
import org.planish.support.IntList;
import org.planish.viewer.ViewOptions.Colouring;
import org.planish.viewer.ViewOptions.Layer;

/** The two 3D views: the surface with its layers, and the Gauss sphere. */
final class Views {
  private static final float EYE_DISTANCE = 10;
  private static final int SPHERE_RINGS = 48;

  /** A little under one, so that the chords of the Gauss image stay above it. */
  private static final double SPHERE_RADIUS = 0.992;

  static final int SCAN_COLOUR = 0x8CC4D8;
  private static final double VEIL = 0.55;

  /** All that the meshes depend on; they are not built again while only a camera moves. */
  private record Content(
      List<Layer> layers, Colouring colouring, int step, double unfolded, Optional<Pick> pick) {}

  private final Model model;
  private final EngineMeshes shapes;
  private final GaussSphere globe;
  private final ViewPort surfacePort;
  private final ViewPort spherePort;
  private final Node surface = new Node();
  private final Node sphere = new Node();
  private final Node image = new Node();
  private @Nullable Content built;
  private @Nullable ColouredScan scan;

  Views(Model model, EngineMeshes shapes, RenderManager renderer) {
    this.model = model;
    this.shapes = shapes;
    globe = model.globe();
    surfacePort = port(renderer, surface);
    spherePort = port(renderer, sphere);
    sphere.attachChild(shapes.surface(ball(), Paint.plain(0xF1F4F7), Light.SOFT, 1));
    sphere.attachChild(shapes.lines(globe.grid(), GaussSphere.GRID_COLOUR, 1));
    sphere.attachChild(image);
  }

  private static ViewPort port(RenderManager renderer, Node root) {
    ViewPort port = renderer.createMainView("view", new com.jme3.renderer.Camera(1, 1));
    port.attachScene(root);
    return port;
  }

  private static ShadedMesh ball() {
    int round = 2 * SPHERE_RINGS + 1;
    double[] normals = new double[3 * round * (SPHERE_RINGS + 1)];
    IntList triangles = new IntList();
    for (int vertex = 0; vertex < normals.length / 3; vertex++) {
      int ring = vertex / round;
      double down = Math.PI * ring / SPHERE_RINGS;
      double along = Math.PI * (vertex % round) / SPHERE_RINGS;
      new Vec3(Math.sin(down) * Math.cos(along), Math.sin(down) * Math.sin(along), Math.cos(down))
          .store(normals, vertex);
      if (ring > 0 && vertex % round > 0) {
        for (int back : new int[] {0, round, 1, 1, round, round + 1}) {
          triangles.add(vertex - back);
        }
      }
    }
    double[] points = Arrays.stream(normals).map(part -> SPHERE_RADIUS * part).toArray();
    return new ShadedMesh(new Mesh(points, triangles.toArray()), normals, new int[0]);
  }

  void show(ViewState state, Controls controls) {
    Content content =
        new Content(
            Arrays.stream(Layer.values()).filter(state::shows).toList(),
            state.colouring(),
            state.step(),
            state.unfolded(),
            state.pick());
    if (!content.equals(built)) {
      buildSurface(content);
      if (built == null || built.step() != content.step()) {
        ShadedMesh skin = model.shape(content.step()).skin();
        // The image lies a hair above the grid, and so is never crossed by it.
        double[] lifted = Arrays.stream(skin.normals()).map(part -> 1.001 * part).toArray();
        image.detachAllChildren();
        shapes.stain(lifted, skin.mesh().triangles(), Colours.BLUE).forEach(image::attachChild);
      }
      built = content;
    }
    aim(surfacePort, controls.surfaceCamera(), controls.layout().surface(), controls.layout());
    aim(spherePort, controls.sphereCamera(), controls.layout().sphere(), controls.layout());
    surface.updateGeometricState();
    sphere.updateGeometricState();
  }

  private void buildSurface(Content content) {
    surface.detachAllChildren();
    List<Layer> layers = content.layers();
    boolean result = layers.contains(Layer.RESULT);
    if (result) {
      ShadedMesh skin = model.pieces(content.step(), content.unfolded());
      Light light = content.colouring() == Colouring.PIECE ? Light.FULL : Light.SOFT;
      Geometry pieces =
          shapes.surface(skin, model.paint(content.colouring(), content.step()), light, 1);
      double[] normals = model.shape(content.step()).skin().normals();
      content
          .pick()
          .ifPresent(
              pick -> EngineMeshes.tint(pieces, normals, pick.among(normals).unit(), globe.spot()));
      surface.attachChild(pieces);
      boolean many = model.scene().findings().pieces().size() > 40;
      surface.attachChild(shapes.border(skin, Colours.INK, many ? 1 : 1.8));
    }
    boolean fit = layers.contains(Layer.FIT) && model.hasFit();
    if (fit) {
      layer(model.pieces(0, 0), Paint.plain(Colours.ORANGE), Colours.ORANGE, result);
    }
    if (layers.contains(Layer.SCAN)) {
      scan = scan == null ? model.scan(SCAN_COLOUR) : scan;
      layer(scan.skin(), scan.paint(), SCAN_COLOUR, result || fit);
    }
    if (result && layers.contains(Layer.RULINGS)) {
      List<double[]> lines = model.lines(Layer.RULINGS, content.step(), content.unfolded());
      surface.attachChild(shapes.lines(lines, Colours.INK, 1));
    }
    if (result && layers.contains(Layer.SEAMS)) {
      List<double[]> lines = model.lines(Layer.SEAMS, content.step(), content.unfolded());
      surface.attachChild(shapes.lines(lines, Colours.BLUE, 3));
    }
  }

  /** Solid when it stands alone, and a veil over another layer. */
  private void layer(ShadedMesh skin, Paint paint, int colour, boolean veil) {
    surface.attachChild(shapes.surface(skin, paint, Light.FULL, veil ? VEIL : 1));
    surface.attachChild(shapes.border(skin, Colours.mix(colour, Colours.INK, 0.4), 1.4));
  }

  private static void aim(ViewPort port, Camera camera, Area area, WindowLayout layout) {
    com.jme3.renderer.Camera eye = port.getCamera();
    eye.resize(layout.width(), layout.height(), false);
    float width = layout.width();
    float height = layout.height();
    // The engine rounds down, so an edge is given as the middle of its pixel.
    eye.setViewPort(
        (area.left() + 0.5f) / width,
        (area.right() + 0.5f) / width,
        1 - (area.bottom() - 0.5f) / height,
        1 - (area.top() - 0.5f) / height);
    eye.setParallelProjection(true);
    float across = (float) (area.width() / camera.scale() / 2);
    float upward = (float) (area.height() / camera.scale() / 2);
    eye.setFrustum(1, 2 * EYE_DISTANCE, -across, across, upward, -upward);
    Vec3 toward = camera.view().toward();
    eye.setLocation(Unfolding.vector(camera.centre().plus(toward.times(EYE_DISTANCE))));
    eye.lookAtDirection(Unfolding.vector(toward.times(-1)), Unfolding.vector(camera.view().up()));
  }
}
