package org.planish.viewer;

/** Where things are in a window: controls on the left, then the surface, then the Gauss sphere. */
record WindowLayout(int width, int height) {
  static final int MARGIN = 16;
  static final int ROW = 26;

  private static final int PANEL = 220;
  private static final int HEAD = 40;
  private static final int FOOT = 96;

  WindowLayout {
    width = Math.max(width, 2 * PANEL);
    height = Math.max(height, 2 * (HEAD + FOOT));
  }

  Area panel() {
    return new Area(0, 0, PANEL, height);
  }

  Area surface() {
    return new Area(PANEL, HEAD, sphere().left() - PANEL - MARGIN / 2, height - HEAD - FOOT);
  }

  Area sphere() {
    int side = Math.min(width / 4, height / 2);
    return new Area(width - side - MARGIN, HEAD, side, side);
  }

  /** One line of the controls. */
  Area row(double index) {
    return new Area(MARGIN, (int) (10 + ROW * index), PANEL - 2 * MARGIN, ROW - 2);
  }
}
