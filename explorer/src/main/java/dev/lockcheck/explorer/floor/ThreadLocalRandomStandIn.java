package dev.lockcheck.explorer.floor;

/** Stands in for {@link java.util.concurrent.ThreadLocalRandom}. */
final class ThreadLocalRandomStandIn extends RandomStandIn {
  private static final ThreadLocalRandomStandIn INSTANCE = new ThreadLocalRandomStandIn();

  public static ThreadLocalRandomStandIn current() {
    return INSTANCE;
  }

  static int nextSecondarySeed() {
    return INSTANCE.nextInt();
  }

  static int getProbe() {
    return Floor.threadNumber(Thread.currentThread()) + 1;
  }

  static int advanceProbe(int probe) {
    return INSTANCE.nextInt();
  }
}
