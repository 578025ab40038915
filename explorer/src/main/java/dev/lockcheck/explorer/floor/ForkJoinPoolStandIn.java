package dev.lockcheck.explorer.floor;

import java.util.concurrent.ForkJoinPool;

/** Stands in for what the JDK's conditions and futures use of {@link ForkJoinPool}. */
final class ForkJoinPoolStandIn {
  private ForkJoinPoolStandIn() {}

  public static int getCommonPoolParallelism() {
    return 1;
  }

  public static void managedBlock(ForkJoinPool.ManagedBlocker blocker) throws InterruptedException {
    while (!blocker.isReleasable() && !blocker.block()) {}
  }
}
