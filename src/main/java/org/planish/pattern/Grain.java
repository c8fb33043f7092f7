package org.planish.pattern;

/** How pieces may be turned on the stock, whose grain runs along its length. */
public enum Grain {
  /** Any way. */
  NONE,
  /** End for end only, as on plywood or woven cloth. */
  TWO_WAY,
  /** Not at all, as on cloth with a nap or a print. */
  ONE_WAY
}
