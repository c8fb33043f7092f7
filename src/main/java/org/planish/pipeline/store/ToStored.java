package org.planish.pipeline.store;

import static org.planish.pipeline.store.FromStored.each;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.piece.BentResult;
import org.planish.piece.ConeForm;
import org.planish.piece.CylinderForm;
import org.planish.piece.Form;
import org.planish.piece.History;
import org.planish.piece.MeshForm;
import org.planish.piece.PanelResult;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.PlaneForm;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SlitForm;
import org.planish.piece.SplineForm;
import org.planish.piece.Tradeoff;
import org.planish.pipeline.store.StoredRun.ArcData;
import org.planish.pipeline.store.StoredRun.BasisData;
import org.planish.pipeline.store.StoredRun.ConeFormData;
import org.planish.pipeline.store.StoredRun.CylinderFormData;
import org.planish.pipeline.store.StoredRun.FactData;
import org.planish.pipeline.store.StoredRun.FileData;
import org.planish.pipeline.store.StoredRun.FoldData;
import org.planish.pipeline.store.StoredRun.FormData;
import org.planish.pipeline.store.StoredRun.GroupsData;
import org.planish.pipeline.store.StoredRun.HistoryData;
import org.planish.pipeline.store.StoredRun.IterationData;
import org.planish.pipeline.store.StoredRun.JointData;
import org.planish.pipeline.store.StoredRun.LayerData;
import org.planish.pipeline.store.StoredRun.LeftOutData;
import org.planish.pipeline.store.StoredRun.LimitsData;
import org.planish.pipeline.store.StoredRun.MaterialData;
import org.planish.pipeline.store.StoredRun.MeshData;
import org.planish.pipeline.store.StoredRun.MouldData;
import org.planish.pipeline.store.StoredRun.NetData;
import org.planish.pipeline.store.StoredRun.PanelData;
import org.planish.pipeline.store.StoredRun.PanelingData;
import org.planish.pipeline.store.StoredRun.PieceData;
import org.planish.pipeline.store.StoredRun.PieceMeshData;
import org.planish.pipeline.store.StoredRun.PlaneFormData;
import org.planish.pipeline.store.StoredRun.RepairData;
import org.planish.pipeline.store.StoredRun.ResultData;
import org.planish.pipeline.store.StoredRun.RulingData;
import org.planish.pipeline.store.StoredRun.ScanData;
import org.planish.pipeline.store.StoredRun.SeamData;
import org.planish.pipeline.store.StoredRun.SideData;
import org.planish.pipeline.store.StoredRun.SlitFormData;
import org.planish.pipeline.store.StoredRun.SnapshotData;
import org.planish.pipeline.store.StoredRun.SplineFormData;
import org.planish.pipeline.store.StoredRun.TradeoffData;
import org.planish.pipeline.store.StoredRun.TrialData;
import org.planish.pipeline.store.StoredRun.TrimData;
import org.planish.pipeline.store.StoredRun.Xyz;
import org.planish.scan.Scan;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/** Maps the live types to the stored ones. */
final class ToStored {
  private ToStored() {}

  static StoredRun run(RunFile run) {
    return new StoredRun(
        run.job(),
        scan(run.scan()),
        material(run.material()),
        run.strainAssumed(),
        run.materialNotes(),
        each(run.hides().hides(), h -> new StoredRun.HideData(h.name(), h.loops(), h.flaws())),
        run.hides().warnings(),
        result(run.result()),
        word(FromStored.CHECKS, run.checks()));
  }

  private static ScanData scan(Scan s) {
    Scan.AsRead file = s.asRead();
    return new ScanData(
        new MeshData(s.mesh().points(), s.mesh().triangles()),
        s.cloud(),
        s.fileName(),
        word(FromStored.UNITS, s.unit()),
        s.unitAssumed(),
        s.scale(),
        new FileData(file.format(), file.vertices(), file.triangles(), file.area()),
        new GroupsData(s.groups().names(), s.groups().ofTriangle()),
        s.noise(),
        each(s.repairs(), r -> new RepairData(r.key(), r.description(), r.count())),
        s.warnings(),
        isImplied(s) ? null : new MeshData(s.measured().points(), s.measured().triangles()),
        each(
            s.leftOut(),
            l -> new LeftOutData(l.what(), l.size(), l.area(), l.count(), xyz(l.at()))),
        s.colour().isEmpty()
            ? null
            : new StoredRun.ColourData(s.colour().points(), s.colour().rgb(), s.colour().tape()));
  }

  private static boolean isImplied(Scan s) {
    return s.measured().equals(s.mesh()) || s.measured().points() == s.cloud();
  }

  private static MaterialData material(Material m) {
    StrainLimits s = m.strain();
    LimitsData limits =
        new LimitsData(s.stretch(), s.compression(), s.alongGrain(), s.acrossGrain());
    return new MaterialData(
        m.name(),
        limits,
        m.radiusAlongGrain(),
        m.radiusAcrossGrain(),
        m.thickness(),
        m.bendsOnly());
  }

  private static ResultData result(Result r) {
    return new ResultData(
        each(r.pieces(), ToStored::piece),
        each(r.seams(), ToStored::seam),
        r instanceof PanelResult panels ? paneling(panels.paneling()) : null,
        each(r.histories(), ToStored::history),
        tradeoff(r.tradeoff()),
        r.warnings(),
        StoredSewing.of(r),
        r instanceof BentResult bent ? StoredBending.of(bent) : null);
  }

  private static PieceData piece(Piece p) {
    return new PieceData(
        p.name(),
        form(p.form()),
        new TrimData(p.trim().loops()),
        mesh(p.mesh()),
        each(p.folds(), fold -> new FoldData(fold.parameters(), fold.angle())),
        new LayerData(p.layer().depth(), p.layer().kFactor(), p.layer().tightFrom()));
  }

  private static FormData form(Form form) {
    if (form instanceof SplineForm f) {
      return new SplineFormData(net(f.surface()), net(f.flatMap().basis(), f.flatMap().points()));
    } else if (form instanceof SlitForm f) {
      return new SlitFormData(net(f.surface()), mesh(f.mesh()));
    } else if (form instanceof MeshForm f) {
      return new StoredRun.MeshFormData(
          f.faceCorners(), f.exact() == null ? null : StoredBending.FacesData.of(f.exact()));
    } else if (form instanceof PlaneForm f) {
      return new PlaneFormData(xyz(f.origin()), xyz(f.xAxis()), xyz(f.yAxis()));
    } else if (form instanceof CylinderForm f) {
      return new CylinderFormData(xyz(f.origin()), xyz(f.xAxis()), xyz(f.yAxis()), f.curvature());
    }
    ConeForm f = (ConeForm) form;
    return new ConeFormData(
        xyz(f.origin()), xyz(f.xAxis()), xyz(f.yAxis()), f.curvature(), f.slant());
  }

  private static NetData net(SplineSurface surface) {
    return net(surface.basis(), surface.points());
  }

  private static NetData net(SplineBasis b, double[] points) {
    return new NetData(new BasisData(b.u().values(), b.v().values(), b.weights()), points);
  }

  private static PieceMeshData mesh(PieceMesh m) {
    return new PieceMeshData(m.parameters(), m.formed(), m.flat(), m.triangles());
  }

  private static SeamData seam(Seam s) {
    return new SeamData(
        s.number(),
        word(FromStored.SEAMS, s.kind()),
        new SideData(s.first().piece(), s.first().parameters()),
        new SideData(s.second().piece(), s.second().parameters()));
  }

  private static PanelingData paneling(Paneling p) {
    return new PanelingData(
        each(p.panels(), ToStored::panel),
        each(
            p.joints(),
            j ->
                new JointData(
                    j.first(), j.second(), j.points(), j.gap(), j.kink(), opening(j.opening()))),
        each(p.moulds(), ToStored::mould),
        each(
            p.rulings(),
            r -> new RulingData(xyz(r.point()), xyz(r.induced()), xyz(r.computed()), r.angle())));
  }

  private static StoredRun.@Nullable OpeningData opening(Paneling.Opening o) {
    return Double.isNaN(o.step())
        ? null
        : new StoredRun.OpeningData(o.step(), o.narrowest(), o.widest(), o.across());
  }

  private static PanelData panel(Paneling.Panel p) {
    return new PanelData(
        word(FromStored.PANELS, p.type()),
        p.radius(),
        p.halfAngle(),
        xyz(p.axisPoint()),
        xyz(p.axis()),
        p.blankLength(),
        p.blankWidth(),
        p.area(),
        p.deviation(),
        p.gap(),
        p.kink(),
        p.mould(),
        p.cost(),
        new ArcData(xyz(p.gaussArc().axis()), p.gaussArc().offset(), p.gaussArc().points()));
  }

  private static MouldData mould(Paneling.Mould m) {
    String type = word(FromStored.PANELS, m.type());
    return new MouldData(m.number(), type, m.radius(), m.halfAngle(), m.panels(), m.cost());
  }

  private static HistoryData history(History h) {
    List<History.Fact> untimed =
        h.facts().stream().filter(fact -> !fact.name().endsWith("seconds")).toList();
    return new HistoryData(
        h.subject(),
        h.method(),
        h.energies(),
        each(h.iterations(), i -> new IterationData(i.number(), i.energies(), i.total())),
        each(h.snapshots(), s -> new SnapshotData(s.iteration(), net(s.surface()))),
        each(untimed, fact -> new FactData(fact.name(), fact.value())));
  }

  private static TradeoffData tradeoff(Tradeoff t) {
    return new TradeoffData(
        each(
            t.curve(),
            p -> new TrialData(p.limit(), p.strain(), p.deviationRms(), p.deviationP99())),
        t.strainNeeded().isPresent() ? t.strainNeeded().getAsDouble() : null);
  }

  static Xyz xyz(Vec3 p) {
    return new Xyz(p.x(), p.y(), p.z());
  }

  static <T> String word(Map<String, T> words, T constant) {
    return words.keySet().stream()
        .filter(w -> constant.equals(words.get(w)))
        .findAny()
        .orElseThrow();
  }
}
