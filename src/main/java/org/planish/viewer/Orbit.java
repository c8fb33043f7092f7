package org.planish.viewer;

import org.planish.geometry.Vec3;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Viewpoint;
import org.planish.report.scene.GaussSphere;

/** A camera that the user turns, slides and zooms. Moves are in pixels, with y down. */
final class Orbit {
  private static final double RADIANS_A_PIXEL = 0.008;
  private static final double LEAST_ZOOM = 0.1;
  private static final double MOST_ZOOM = 500;

  private final Viewpoint home;
  private final double[] framed;
  private Viewpoint view;
  private Vec3 shift = Vec3.ZERO;
  private double zoom = 1;

  private Orbit(Viewpoint home, double[] framed) {
    this.home = home;
    this.framed = framed;
    view = home;
  }

  /** Starts with the x, y, z triples just in sight. */
  static Orbit round(Viewpoint view, double[] points) {
    return new Orbit(view, points);
  }

  static Orbit onSphere(GaussSphere globe) {
    Viewpoint view = globe.view();
    Vec3 corner = view.right().plus(view.up()).times(Math.sin(globe.reach()));
    double[] corners = new double[6];
    corner.store(corners, 0);
    corner.times(-1).store(corners, 1);
    return new Orbit(view, corners);
  }

  /** For a picture of this size. */
  Camera camera(int width, int height) {
    Camera first = Camera.framing(home, framed, width, height);
    return new Camera(view, first.centre().plus(shift), first.scale() * zoom, width, height);
  }

  void turn(double across, double down) {
    Vec3 toward = swung(view.toward(), view.right(), -across * RADIANS_A_PIXEL);
    double tilt = down * RADIANS_A_PIXEL;
    view = Viewpoint.from(swung(toward, view.up(), tilt), swung(view.up(), toward, -tilt));
  }

  private static Vec3 swung(Vec3 from, Vec3 towards, double angle) {
    return from.times(Math.cos(angle)).plus(towards.times(Math.sin(angle)));
  }

  void pan(double across, double down, Camera camera) {
    shift =
        shift.plus(
            view.up().times(down).minus(view.right().times(across)).times(1 / camera.scale()));
  }

  /** Zooms about a pixel, which stays where it is. */
  void zoom(double factor, double x, double y, Camera camera) {
    double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    double share = zoom / next - 1;
    pan(share * (x - camera.width() / 2.0), share * (y - camera.height() / 2.0), camera);
    zoom = next;
  }

  void reset() {
    view = home;
    shift = Vec3.ZERO;
    zoom = 1;
  }
}
