package twosat.search;

/** The copy of the program calls this in each round of a loop, and in place of System.exit. */
public final class Steps {
  /** It is no Exception, so that the program is unlikely to catch it. */
  static final class Stop extends Error {
    private static final long serialVersionUID = 1;
  }

  static long taken;
  static long most;

  private Steps() {}

  /** Ends a run that has taken too many steps. */
  public static void take() {
    if (++taken > most) {
      throw new Stop();
    }
  }

  public static void exit(int status) {
    throw new Stop();
  }
}
