package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.piece.BentPart;
import org.planish.piece.BentResult;
import org.planish.piece.Contour;
import org.planish.piece.Form;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Piece;
import org.planish.piece.Seam;
import org.planish.support.Words;

/**
 * Unfolds one side of a part that is made of flanges and bends. The flanges are planes; each bend
 * is a cylinder or a cone, tangent to its two flanges, and as wide in the blank as its neutral
 * layer.
 */
public final class SheetMetal {
  private static final int JOINT_POINTS = 9;

  private final SheetMetalOptions options;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<BentPart> parts = new ArrayList<>();
  private final List<Seam> joints = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private SheetMetal(SheetMetalOptions options) {
    this.options = options;
  }

  /**
   * A piece for each connected part of the mesh; empty if some part has other kinds of face.
   *
   * @param leastNoise in mm, for a mesh that was smoothed and so does not show its noise
   * @param bothSides whether the mesh was taken from a scan of both sides
   */
  public static Optional<BentResult> unfold(
      Mesh face, double leastNoise, boolean bothSides, SheetMetalOptions options) {
    MeshTopology topology = MeshTopology.of(face);
    double thickness = options.material().thickness();
    Skin whole =
        new Skin(
            topology, Math.max(leastNoise, Skin.noiseOf(topology)), thickness, options.tolerance());
    List<int[]> groups = whole.groups(IntStream.range(0, face.triangleCount()).toArray());
    SheetMetal metal = new SheetMetal(options);
    for (int i = 0; i < groups.size(); i++) {
      Skin skin = groups.size() == 1 ? whole : whole.on(whole.mesh().part(groups.get(i)));
      Optional<PartFaces> faces = FlangeFinder.find(skin).filter(FormedAreas::mark);
      if (faces.isEmpty()
          || !metal.add(groups.size() == 1 ? Piece.LONE_NAME : "part " + (i + 1), faces.get())) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new BentResult(
            metal.pieces,
            metal.parts,
            metal.joints,
            new BentResult.Gauge(thickness, bothSides),
            metal.warnings));
  }

  private boolean add(String name, PartFaces faces) {
    int reliefs = faces.skin.groups(faces.triangles(null)).size();
    BitSet cut = ButtJoints.open(faces);
    PartFit fit = new PartFit(faces);
    BendAllowance allowance = new BendAllowance(options, layer(faces));
    fit.round(allowance);
    PartUnfolding unfolding = PartUnfolding.of(faces, fit, allowance);
    // No layer runs parallel to a cone's face all the way to its tip.
    if (unfolding.strips.values().stream()
        .anyMatch(strip -> PartNotes.reachesTip(strip, faces.skin) && strip.offset != 0)) {
      return false;
    }
    CleanOutlines outlines = new CleanOutlines(unfolding, cut, options.weldGap());
    BlankMesh blank = new BlankMesh(unfolding, outlines);
    Piece piece = blank.piece(name, allowance);
    PartNotes notes = new PartNotes(unfolding, blank, options);
    addJoints(outlines.joints, piece.form());
    pieces.add(piece);
    parts.add(
        new BentPart(
            outlines.outline,
            outlines.holes,
            BrakeLines.of(unfolding, blank, allowance),
            notes.features));
    warnings.addAll(fit.notes());
    warnings.addAll(notes.sentences);
    if (reliefs > 0) {
      warnings.add(
          "Bends meet in "
              + Words.count(reliefs, "rounded corner")
              + ". Each is left open in the blank, to be filled by welding.");
    }
    return true;
  }

  private NeutralLayer layer(PartFaces faces) {
    double[] areas =
        faces.bends.stream().mapToDouble(bend -> faces.skin.length(faces.core(bend))).toArray();
    NeutralLayer layer =
        options
            .side()
            .layer(
                areas,
                i -> faces.bends.get(i).shape.angle(),
                faces.skin.thickness(),
                options.kFactor());
    return new NeutralLayer(layer.depth(), layer.kFactor());
  }

  /** Pairs the edges that run back along each other when the piece is formed. */
  private void addJoints(List<Contour.Edge> edges, Form form) {
    double reach = options.weldGap() + options.material().thickness();
    for (int i = 0; i < edges.size(); i++) {
      for (Contour.Edge other : edges.subList(i + 1, edges.size())) {
        Contour.Edge one = edges.get(i);
        if (apart(form, one.start(), other.end()) < 3 * reach
            && apart(form, one.end(), other.start()) < 3 * reach
            && one.length() > 6 * reach) {
          joints.add(
              new Seam(
                  joints.size() + 1,
                  Seam.Kind.SEAM,
                  side(one.start(), one.end()),
                  side(other.end(), other.start())));
        }
      }
    }
  }

  private static double apart(Form form, Vec2 one, Vec2 other) {
    return form.position(one.x(), one.y()).distance(form.position(other.x(), other.y()));
  }

  private Seam.Side side(Vec2 from, Vec2 to) {
    return new Seam.Side(
        pieces.size(),
        HoleShapes.pairs(
            IntStream.range(0, JOINT_POINTS)
                .mapToObj(k -> from.towards(to, k / (JOINT_POINTS - 1.0)))
                .toList()));
  }
}
