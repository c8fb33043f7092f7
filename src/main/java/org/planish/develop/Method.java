package org.planish.develop;

/** How a sheet's shape may change. */
public enum Method {
  /** The strain budget, with straight rulings too for a material that only bends. */
  AUTO,
  /** The paper's thinning of the Gauss image. */
  GAUSS_IMAGE,
  /** As close to the scan as the strain limits allow. */
  STRAIN,
  /** Not at all. */
  NONE
}
