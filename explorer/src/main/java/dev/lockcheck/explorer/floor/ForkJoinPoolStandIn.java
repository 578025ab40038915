package dev.lockcheck.explorer.floor;

import java.util.concurrent.ForkJoinPool;

/** Stands in for the one method of {@link ForkJoinPool} that the JDK's conditions use. */
final class ForkJoinPoolStandIn {
  private ForkJoinPoolStandIn() {}

  public static void managedBlock(ForkJoinPool.ManagedBlocker blocker) throws InterruptedException {
    while (!blocker.isReleasable() && !blocker.block()) {}
  }
}
