package dev.lockcheck.stress.harness;

import dev.lockcheck.contract.MemoryModel;
import java.util.concurrent.atomic.AtomicLong;

/** One check that a child JVM can make of a lock. */
public record Scenario(String name, MemoryModel memory, int threads, int rounds, Sampler sampler) {
  /** Takes the samples. */
  public interface Sampler {
    /**
     * Runs until it has enough, or until about {@code end}.
     *
     * @param samples to be kept up to date, since the lock may never let this method return
     */
    Sampled sample(Deadline end, AtomicLong samples) throws Exception;
  }
}
