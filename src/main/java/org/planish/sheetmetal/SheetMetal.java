package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.planish.sheetmetal.PartFaces.FreeFace;
import org.planish.support.DoubleList;
import org.planish.support.Words;

/**
 * Unfolds one side of a part that is made of flanges and bends. The flanges are planes; each bend
 * is a cylinder or a cone, tangent to its two flanges, and as wide in the blank as its neutral
 * layer. Free-form faces between the bends are shaped by the sewing solve.
 */
public final class SheetMetal {
  private static final int JOINT_POINTS = 9;

  private final ScannedFace scan;
  private final SheetMetalOptions options;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<BentPart> parts = new ArrayList<>();
  private final List<List<Piece>> freeFaces = new ArrayList<>();
  private final DoubleList relieved = new DoubleList();
  private final List<Seam> joints = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * One side of a part.
   *
   * @param points measured ones that say more than the mesh does, as x, y, z; mostly there are none
   * @param leastNoise in mm, for a mesh that was smoothed and so does not show its noise
   * @param bothSides whether the mesh was taken from a scan of both sides
   * @param sideIsGuessed whether nothing says on which side of the mesh the metal lies
   */
  public record ScannedFace(
      Mesh mesh, double[] points, double leastNoise, boolean bothSides, boolean sideIsGuessed) {}

  /**
   * An unfolded part.
   *
   * @param freeFaces of each piece, where they lie in its blank. They have no brake lines yet
   */
  public record Unfolded(BentResult result, List<List<Piece>> freeFaces) {}

  private SheetMetal(ScannedFace scan, SheetMetalOptions options) {
    this.scan = scan;
    this.options = options;
  }

  /**
   * A piece for each connected part of the mesh; empty if some part is no work for a press brake.
   */
  public static Optional<Unfolded> unfold(ScannedFace scan, SheetMetalOptions options) {
    Mesh face = scan.mesh();
    double thickness = options.material().thickness();
    Skin whole = skinOf(scan, options);
    List<int[]> groups = whole.groups(IntStream.range(0, face.triangleCount()).toArray());
    SheetMetal metal = new SheetMetal(scan, options);
    for (int i = 0; i < groups.size(); i++) {
      Skin skin = groups.size() == 1 ? whole : whole.on(whole.mesh().part(groups.get(i)));
      Optional<PartFaces> faces = FlangeFinder.find(skin);
      if (faces.isEmpty()
          || !metal.add(groups.size() == 1 ? Piece.LONE_NAME : Words.letters(i), faces.get())) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Unfolded(
            new BentResult(
                metal.pieces,
                metal.parts,
                metal.joints,
                new BentResult.Gauge(thickness, scan.bothSides()),
                new Mesh(
                    metal.relieved.toArray(),
                    IntStream.range(0, metal.relieved.size() / 3).toArray()),
                metal.warnings),
            metal.freeFaces));
  }

  static Skin skinOf(ScannedFace scan, SheetMetalOptions options) {
    MeshTopology topology = MeshTopology.of(scan.mesh());
    return new Skin(
        topology,
        Math.max(scan.leastNoise(), Skin.noiseOf(topology)),
        options.material().thickness(),
        options.tolerance());
  }

  private boolean add(String name, PartFaces found) {
    PartFaces faces = found.copy();
    ChanceFlats.drop(faces);
    BendAllowance allowance = new BendAllowance(options, layer(found));
    List<Mesh> removed = CornerReliefs.cut(faces, allowance);
    if (!FormedAreas.mark(faces)) {
      faces = found;
      removed = CornerReliefs.cut(faces, allowance);
      if (!FreeFaces.mark(faces)) {
        return false;
      }
    }
    removed.forEach(this::leaveOut);
    // Of a corner's three pairs of bends, the first takes all but a shaving.
    long reliefs =
        removed.stream().filter(mesh -> mesh.area() > Math.pow(found.skin.thickness(), 2)).count();
    if (reliefs > 0) {
      warnings.add(
          "Bends run into each other in "
              + Words.count(reliefs, "corner")
              + ". Each has a relief in the blank, which welding can fill, and the scan is not judged there.");
    }
    return unfold(name, faces);
  }

  private boolean unfold(String name, PartFaces faces) {
    BendAllowance allowance = new BendAllowance(options, layer(faces));
    if (allowance.layer().depth() < 0 && scan.sideIsGuessed()) {
      warnings.add(
          "The points do not say on which side of them the metal lies. It was taken to lie on the side that the pattern shows, since"
              + " otherwise a bend would be tighter than the material allows. The blank's size depends on this: give --scanned-side to be sure.");
    }
    BitSet cut = ButtJoints.open(faces, allowance);
    PartFit fit = new PartFit(faces, scan.points());
    fit.round(allowance);
    Map<FreeFace, FreeFaceMap> maps = new HashMap<>();
    for (FreeFace face : faces.freeFaces()) {
      Optional<FreeFaceMap> map =
          FreeFaceMap.of(faces, face, allowance)
              .filter(shaped -> shaped.isWithinLimits || !options.mayBeCut());
      if (map.isEmpty()) {
        return false;
      }
      maps.put(face, map.get());
    }
    PartUnfolding unfolding = PartUnfolding.of(faces, fit, maps, allowance);

    List<TipNotch> notches = TipNotch.of(unfolding, allowance);
    notches.forEach(notch -> leaveOut(notch.leftOut(faces.skin)));
    CleanOutlines outlines =
        new CleanOutlines(
            unfolding,
            cut,
            notches,
            options.weldGap(),
            fit.hasCloud()
                ? new CloudEdges(unfolding.cloud(), faces.skin, scan.bothSides() ? 2 : 1)
                : null);
    BlankMesh blank = new BlankMesh(unfolding, outlines);
    if (blank.overlaps && !maps.isEmpty()) {
      return false;
    }
    FormedBlank formed = new FormedBlank(unfolding, blank, allowance);
    Piece piece = formed.piece(name);
    freeFaces.add(formed.freeFaces);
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
    return true;
  }

  private void leaveOut(Mesh mesh) {
    IntStream.of(mesh.triangles())
        .mapToObj(mesh::vertex)
        .forEach(corner -> relieved.add(corner.x(), corner.y(), corner.z()));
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
    NeutralLayer said = new NeutralLayer(layer.depth(), layer.kFactor());
    NeutralLayer other = new NeutralLayer(-layer.depth(), layer.kFactor());
    return scan.sideIsGuessed() && isTooTight(faces, said) && !isTooTight(faces, other)
        ? other
        : said;
  }

  private boolean isTooTight(PartFaces faces, NeutralLayer layer) {
    BendAllowance allowance = new BendAllowance(options, layer);
    return faces.bends.stream()
        .filter(bend -> bend.shape instanceof RoundBend && !faces.isSharp(bend))
        .anyMatch(
            bend ->
                allowance.insideRadius(bend.shape.radius(0, 0), bend.shape.angle())
                    < options.material().radiusAlongGrain() - faces.skin.flatness());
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
