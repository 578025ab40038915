package dev.lockcheck.modelchecks;

import java.util.Arrays;
import java.util.Collections;

/**
 * One size of a scenario: a word for each thread, with a letter for each operation.
 *
 * <p>L is {@code lock()}, T {@code tryLock()}, W the timed {@code tryLock} and I {@code
 * lockInterruptibly()}, each followed by a release; H holds the lock until every T, W and I thread
 * is done. Small letters are the read side. R re-enters, Q does so with tryLock, E does so twice,
 * and A awaits after re-entering. N holds two locks and M takes the second. C and D await a
 * condition, without and with a timeout, and S and B signal one or all. '!' is an interrupt at any
 * moment, '^' one just now, and '&gt;' waits until H holds the lock.
 */
public record Plan(String words) {
  /** Every thread takes the lock this many times. */
  public static Plan contention(int threads, int rounds) {
    return new Plan(String.join(" ", Collections.nCopies(threads, "L".repeat(rounds))));
  }

  public int threads() {
    return words.split(" ", -1).length;
  }

  /** The most acquisitions by one thread. */
  public int rounds() {
    return Arrays.stream(words.split(" ", -1))
        .mapToInt(word -> (int) word.chars().filter(Character::isLetter).count())
        .max()
        .orElse(0);
  }
}
