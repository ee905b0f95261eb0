package twosat.search;

/** The copy of the program calls this in each round of a loop, and in place of System.exit. */
public final class Steps {
  /** It is no Exception, so that the program is unlikely to catch it. */
  static final class Stop extends Error {
    private static final long serialVersionUID = 1;
  }

  static long taken;
  static long most;
  static String filesAtExit;

  private Steps() {}

  /** Ends a run that has taken too many steps. */
  public static void take() {
    if (++taken > most) {
      throw new Stop();
    }
  }

  /** What is written after this, as the program unwinds, would not have reached the files. */
  public static void exit(int status) {
    filesAtExit = StageFiles.inBase64();
    throw new Stop();
  }
}
