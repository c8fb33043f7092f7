package org.planish.pipeline.store;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.pattern.Hide;
import org.planish.piece.BentResult;
import org.planish.piece.ConeForm;
import org.planish.piece.CylinderForm;
import org.planish.piece.Fold;
import org.planish.piece.Form;
import org.planish.piece.History;
import org.planish.piece.MeshForm;
import org.planish.piece.NeutralLayer;
import org.planish.piece.PanelResult;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.PlaneForm;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SheetResult;
import org.planish.piece.SlitForm;
import org.planish.piece.SplineForm;
import org.planish.piece.Tradeoff;
import org.planish.pipeline.stage.CheckSet;
import org.planish.pipeline.stage.HideFile;
import org.planish.scan.Scan;
import org.planish.scan.colour.ScanColour;
import org.planish.spline.FlatMap;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;
import org.planish.support.LengthUnit;

/** Maps the stored types to the live ones. */
final class FromStored {
  // The file's words for constants, which may be renamed without it.
  static final Map<String, LengthUnit> UNITS =
      Map.of("MM", LengthUnit.MM, "CM", LengthUnit.CM, "M", LengthUnit.M, "IN", LengthUnit.IN);
  static final Map<String, Seam.Kind> SEAMS =
      Map.of("DART", Seam.Kind.DART, "SEAM", Seam.Kind.SEAM);
  static final Map<String, PanelType> PANELS =
      Map.of(
          "PLANE",
          PanelType.PLANE,
          "CYLINDER",
          PanelType.CYLINDER,
          "CONE",
          PanelType.CONE,
          "CONSTANT_SLOPE",
          PanelType.CONSTANT_SLOPE,
          "FREE",
          PanelType.FREE);

  static final Map<String, CheckSet> CHECKS =
      Map.of("0.1", CheckSet.FIRST, "0.2", CheckSet.CURRENT);

  private FromStored() {}

  static RunFile run(StoredRun run) {
    return new RunFile(
        run.job(),
        scan(run.scan()),
        material(run.material()),
        run.strainAssumed(),
        run.materialNotes(),
        new HideFile(
            each(run.hides(), h -> new Hide(h.name(), h.loops(), h.flaws())), run.hideWarnings()),
        result(run.result()),
        named(CHECKS, run.checks()));
  }

  static <A, B> List<B> each(List<A> items, Function<A, B> mapping) {
    return items.stream().map(mapping).toList();
  }

  private static Scan scan(StoredRun.ScanData s) {
    StoredRun.FileData file = s.asRead();
    Mesh mesh = new Mesh(s.mesh().points(), s.mesh().triangles());
    Mesh implied = s.cloud().length == 0 ? mesh : new Mesh(s.cloud(), new int[0]);
    return new Scan(
        mesh,
        s.cloud(),
        s.fileName(),
        named(UNITS, s.unit()),
        s.unitAssumed(),
        s.scale(),
        new Scan.AsRead(file.format(), file.vertices(), file.triangles(), file.area()),
        new Scan.Groups(s.groups().names(), s.groups().ofTriangle()),
        s.noise(),
        each(s.repairs(), r -> new Scan.Repair(r.key(), r.description(), r.count())),
        s.warnings(),
        s.measured() == null ? implied : new Mesh(s.measured().points(), s.measured().triangles()),
        each(
            s.leftOut(),
            l -> new Scan.LeftOut(l.what(), l.size(), l.area(), l.count(), vec(l.at()))),
        List.of(),
        s.colour() == null
            ? ScanColour.NONE
            : new ScanColour(s.colour().points(), s.colour().rgb(), s.colour().tape()));
  }

  private static Material material(StoredRun.MaterialData m) {
    StoredRun.LimitsData s = m.strain();
    StrainLimits limits =
        new StrainLimits(s.stretch(), s.compression(), s.alongGrain(), s.acrossGrain());
    return new Material(
        m.name(),
        limits,
        m.radiusAlongGrain(),
        m.radiusAcrossGrain(),
        m.thickness(),
        m.bendsOnly());
  }

  private static Result result(StoredRun.ResultData r) {
    List<Piece> pieces = each(r.pieces(), FromStored::piece);
    List<History> histories = each(r.histories(), FromStored::history);
    if (r.bending() != null) {
      List<Seam> joints = each(r.seams(), FromStored::seam);
      BentResult bent = r.bending().result(pieces, joints, r.warnings());
      return r.sewing() == null
          ? bent
          : bent.redrawn(
              pieces,
              joints,
              r.sewing().result(pieces, joints, histories, Tradeoff.NONE, r.warnings()).drawing());
    }
    if (r.sewing() != null) {
      return r.sewing()
          .result(
              pieces,
              each(r.seams(), FromStored::seam),
              histories,
              tradeoff(r.tradeoff()),
              r.warnings());
    }
    return r.paneling() != null
        ? new PanelResult(pieces, paneling(r.paneling()), histories, r.warnings())
        : new SheetResult(
            pieces,
            each(r.seams(), FromStored::seam),
            histories,
            tradeoff(r.tradeoff()),
            r.warnings());
  }

  private static Piece piece(StoredRun.PieceData p) {
    NeutralLayer layer =
        new NeutralLayer(p.layer().depth(), p.layer().kFactor(), p.layer().tightFrom());
    return new Piece(
        p.name(),
        p.form() instanceof StoredRun.MeshFormData f
            ? new MeshForm(
                mesh(p.mesh()), f.faceCorners(), f.exact() == null ? null : f.exact().bending())
            : form(p.form()).developedOn(layer),
        new Trim(p.trim().loops()),
        mesh(p.mesh()),
        each(p.folds(), fold -> new Fold(fold.parameters(), fold.angle())),
        layer);
  }

  private static Form form(StoredRun.FormData form) {
    if (form instanceof StoredRun.SplineFormData f) {
      FlatMap flat = new FlatMap(basis(f.flatMap().basis()), f.flatMap().points());
      return new SplineForm(surface(f.surface()), flat);
    } else if (form instanceof StoredRun.SlitFormData f) {
      return new SlitForm(surface(f.surface()), mesh(f.mesh()));
    } else if (form instanceof StoredRun.PlaneFormData f) {
      return new PlaneForm(vec(f.origin()), vec(f.xAxis()), vec(f.yAxis()));
    } else if (form instanceof StoredRun.CylinderFormData f) {
      return new CylinderForm(vec(f.origin()), vec(f.xAxis()), vec(f.yAxis()), f.curvature());
    }
    StoredRun.ConeFormData f = (StoredRun.ConeFormData) form;
    return new ConeForm(vec(f.origin()), vec(f.xAxis()), vec(f.yAxis()), f.curvature(), f.slant());
  }

  private static SplineSurface surface(StoredRun.NetData net) {
    return new SplineSurface(basis(net.basis()), net.points());
  }

  private static SplineBasis basis(StoredRun.BasisData b) {
    return new SplineBasis(Knots.of(b.u()), Knots.of(b.v()), b.weights());
  }

  private static PieceMesh mesh(StoredRun.PieceMeshData m) {
    return new PieceMesh(m.parameters(), m.formed(), m.flat(), m.triangles());
  }

  private static Seam seam(StoredRun.SeamData s) {
    return new Seam(
        s.number(),
        named(SEAMS, s.kind()),
        new Seam.Side(s.first().piece(), s.first().parameters()),
        new Seam.Side(s.second().piece(), s.second().parameters()));
  }

  private static Paneling paneling(StoredRun.PanelingData p) {
    return new Paneling(
        each(p.panels(), FromStored::panel),
        each(
            p.joints(),
            j ->
                new Paneling.Joint(
                    j.first(), j.second(), j.points(), j.gap(), j.kink(), opening(j.opening()))),
        each(p.moulds(), FromStored::mould),
        each(
            p.rulings(),
            r ->
                new Paneling.Ruling(
                    vec(r.point()), vec(r.induced()), vec(r.computed()), r.angle())));
  }

  private static Paneling.Opening opening(StoredRun.@Nullable OpeningData o) {
    return o == null
        ? Paneling.Opening.UNKNOWN
        : new Paneling.Opening(o.step(), o.narrowest(), o.widest(), o.across());
  }

  private static Paneling.Panel panel(StoredRun.PanelData p) {
    StoredRun.ArcData arc = p.gaussArc();
    return new Paneling.Panel(
        named(PANELS, p.type()),
        p.radius(),
        p.halfAngle(),
        vec(p.axisPoint()),
        vec(p.axis()),
        p.blankLength(),
        p.blankWidth(),
        p.area(),
        p.deviation(),
        p.gap(),
        p.kink(),
        p.mould(),
        p.cost(),
        new Paneling.GaussArc(vec(arc.axis()), arc.offset(), arc.points()));
  }

  private static Paneling.Mould mould(StoredRun.MouldData m) {
    return new Paneling.Mould(
        m.number(), named(PANELS, m.type()), m.radius(), m.halfAngle(), m.panels(), m.cost());
  }

  private static History history(StoredRun.HistoryData h) {
    return new History(
        h.subject(),
        h.method(),
        h.energies(),
        each(h.iterations(), i -> new History.Iteration(i.number(), i.energies(), i.total())),
        each(h.snapshots(), s -> new History.Snapshot(s.iteration(), surface(s.surface()))),
        each(h.facts(), fact -> new History.Fact(fact.name(), fact.value())));
  }

  private static Tradeoff tradeoff(StoredRun.TradeoffData t) {
    return new Tradeoff(
        each(
            t.curve(),
            p -> new Tradeoff.Point(p.limit(), p.strain(), p.deviationRms(), p.deviationP99())),
        t.strainNeeded() == null ? OptionalDouble.empty() : OptionalDouble.of(t.strainNeeded()));
  }

  static Vec3 vec(StoredRun.Xyz p) {
    return new Vec3(p.x(), p.y(), p.z());
  }

  static <T> T named(Map<String, T> words, String word) {
    T constant = words.get(word);
    if (constant == null) {
      throw new IllegalArgumentException("it holds something unknown to this release: " + word);
    }
    return constant;
  }
}
