package org.planish.develop;

final class Tune {
  static double get(String k, double d) {
    String s = System.getProperty(k);
    return s == null ? d : Double.parseDouble(s);
  }

  static void log(String s) {
    if (System.getProperty("log") != null) System.err.println(s);
  }
}
