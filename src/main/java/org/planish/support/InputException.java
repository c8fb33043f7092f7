package org.planish.support;

/** Something that the user gave cannot be used. The command line prints the message and exits 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final String problem;
  private final String remedy;

  /**
   * Describes bad input.
   *
   * @param place the file and line, or the option, such as {@code "scan.obj, line 7"}
   * @param problem what is wrong there, without a full stop
   * @param remedy what to do about it, as a whole sentence
   */
  public InputException(String place, String problem, String remedy) {
    super(place + ": " + problem + ". " + remedy);
    this.place = place;
    this.problem = problem;
    this.remedy = remedy;
  }

  public String place() {
    return place;
  }

  public String problem() {
    return problem;
  }

  public String remedy() {
    return remedy;
  }

  /** The same fault, at a place that the caller knows better. */
  public InputException at(String betterPlace) {
    return new InputException(betterPlace, problem, remedy);
  }
}
