package dev.lockcheck.audit.run;

/** Words for a failure of lockcheck itself. */
public final class Failures {
  private Failures() {}

  /** The cause and the cure in one line. The stack trace is printed only on request. */
  public static String describe(Throwable failure) {
    if (Boolean.getBoolean("lockcheck.debug")) {
      failure.printStackTrace(System.err);
    }
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Lower --threads or --rounds, or give a larger heap, as in"
          + " LOCKCHECK_JAVA_OPTS=-Xmx16g.";
    }
    return "Internal error: "
        + failure
        + ". LOCKCHECK_JAVA_OPTS=-Dlockcheck.debug=true shows where, for a bug report.";
  }
}
