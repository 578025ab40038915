package dev.lockcheck.modelchecks.harness;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.explorer.Ghost;
import dev.lockcheck.explorer.Model;
import dev.lockcheck.explorer.multiprocessor.Cpu;

/** A thread a CPU, each taking the lock over and over, for the simulation of cache traffic. */
final class Contenders {
  private final int insideNanos;
  private final int outsideNanos;

  @Ghost private boolean occupied;

  private Contenders(int insideNanos, int outsideNanos) {
    this.insideNanos = insideNanos;
    this.outsideNanos = outsideNanos;
  }

  /** A thread stays outside for a random time below {@code outsideNanos}. */
  static void run(int cpus, int insideNanos, int outsideNanos) {
    Contenders all = new Contenders(insideNanos, outsideNanos);
    LockDriver driver = new DriverUnderTest(cpus);
    for (int cpu = 0; cpu < cpus; cpu++) {
      int number = cpu;
      new Thread(() -> all.contend(driver, number)).start();
    }
  }

  private void contend(LockDriver driver, int number) {
    Cpu.work(0);
    LockHandle handle = driver.exclusive(number);
    try {
      while (true) {
        Cpu.work(Cpu.random(outsideNanos));
        handle.lock();
        stayInside();
        handle.unlock();
      }
    } catch (InterruptedException e) {
      Model.fail("exception", "it is told of an interrupt that nobody sent");
    }
  }

  private void stayInside() {
    if (occupied) {
      Model.fail("exclusion", "it enters while another is inside");
    }
    occupied = true;
    Cpu.work(insideNanos);
    Cpu.count();
    // The bookkeeping after a call runs as the call begins, so it needs a call of its own.
    Cpu.work(0);
    occupied = false;
  }
}
