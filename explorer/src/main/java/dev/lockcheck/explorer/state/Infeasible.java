package dev.lockcheck.explorer.state;

/** The choices made in this step describe no execution, so the step has no successor. */
public final class Infeasible extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Infeasible() {
    super(null, null, false, false);
  }
}
