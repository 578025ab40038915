package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.explorer.AccessMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weakest modes found for one lock.
 *
 * @param evidence the audit with all the advised modes together; if that is not verified, there are
 *     no rows
 * @param asWritten whether that audit is of the lock as it is written
 */
public record Advice(Subject subject, Evidence evidence, boolean asWritten, List<Row> rows) {
  /** One access, its advised mode, and why each mode just below that was turned down. */
  public record Row(SharedAccess access, AccessMode mode, List<Refusal> refusals) {
    public boolean changes() {
      return mode != access.mode();
    }
  }

  /**
   * A mode that is not advised.
   *
   * @param finding the schedule that breaks with it; null if it is turned down for {@code reason}
   *     alone
   * @param alone whether it breaks even with every other access as written
   */
  public record Refusal(AccessMode mode, String reason, @Nullable Finding finding, boolean alone) {}
}
