package org.planish.piece;

import java.util.List;

/**
 * Whether the result can be made, in the user's terms.
 *
 * @param headline one sentence that answers it
 * @param advice whole sentences on what would pass, or come closer
 * @param assumptions whole sentences on what Planish took for granted, such as the scan's unit
 */
public record Verdict(
    String headline, List<Check> checks, List<String> advice, List<String> assumptions) {
  public Verdict {
    checks = List.copyOf(checks);
    advice = List.copyOf(advice);
    assumptions = List.copyOf(assumptions);
  }

  /** Whether every limit that was given holds, and none that was assumed is missed tenfold. */
  public boolean passes() {
    return checks.stream().noneMatch(Check::failsTheJob);
  }

  /** The checks that are missed, those of assumed limits too. */
  public List<Check> misses() {
    return checks.stream().filter(check -> !check.passes()).toList();
  }

  /** {@code pass} or {@code fail}. */
  public String word() {
    return passes() ? "pass" : "fail";
  }
}
