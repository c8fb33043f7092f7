package org.planish.panel;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.planish.piece.PanelType;

/**
 * What a paneling may use and must keep. Lengths are in mm and angles in radians; a limit that is
 * not given is infinite.
 *
 * @param types those allowed wherever no rule says otherwise; at least one
 * @param rules for single panels or ranges; a later one wins
 * @param mouldTolerance how far a shared mould may move a panel; empty to let the gaps decide
 */
public record PanelOptions(
    Set<PanelType> types,
    List<PanelRule> rules,
    Costs costs,
    Limits limits,
    OptionalDouble mouldTolerance,
    NetworkOptions network,
    Making making) {
  /** Planes, cylinders and cones, without limits. */
  public static final PanelOptions DEFAULT =
      new PanelOptions(
          Set.of(PanelType.PLANE, PanelType.CYLINDER, PanelType.CONE),
          List.of(),
          Costs.DEFAULT,
          Limits.NONE,
          OptionalDouble.empty(),
          NetworkOptions.DEFAULT,
          Making.THIN);

  public PanelOptions {
    types = Set.copyOf(types);
    rules = List.copyOf(rules);
  }

  /** The largest deviation, gap and kink, and the least radius, which is zero for any. */
  public record Limits(double tolerance, double gap, double kink, double radius) {
    private static final double ANY = Double.POSITIVE_INFINITY;

    public static final Limits NONE = new Limits(ANY, ANY, ANY, 0);

    /** Without those that a verdict only checks; the material's own stays. */
    Limits onlyRadius() {
      return new Limits(ANY, ANY, ANY, radius);
    }

    public Limits inUnit(double unit) {
      return new Limits(tolerance / unit, gap / unit, kink, radius / unit);
    }
  }

  public PanelOptions withTypes(PanelType... allowed) {
    return new PanelOptions(Set.of(allowed), rules, costs, limits, mouldTolerance, network, making);
  }

  public PanelOptions withRules(PanelRule... given) {
    return new PanelOptions(types, List.of(given), costs, limits, mouldTolerance, network, making);
  }

  public PanelOptions withCosts(Costs given) {
    return new PanelOptions(types, rules, given, limits, mouldTolerance, network, making);
  }

  public PanelOptions withLimits(Limits given) {
    return new PanelOptions(types, rules, costs, given, mouldTolerance, network, making);
  }

  public PanelOptions withNetwork(NetworkOptions given) {
    return new PanelOptions(types, rules, costs, limits, mouldTolerance, given, making);
  }

  public PanelOptions withMaking(Making given) {
    return new PanelOptions(types, rules, costs, limits, mouldTolerance, network, given);
  }

  /** Whether all panels will be planes, cylinders or cones. */
  public boolean allowsOnlyExactTypes() {
    return Stream.concat(types.stream(), rules.stream().flatMap(rule -> rule.types().stream()))
        .allMatch(PanelType::isExact);
  }
}
