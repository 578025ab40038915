package dev.lockcheck.modelchecks;

import java.util.Arrays;
import java.util.List;

/**
 * A way to use a lock.
 *
 * @param required the plans that must finish for a verdict
 * @param optional larger plans, in order of cost, that run as far as the budget allows
 */
record Scenario(String name, List<Plan> required, List<Plan> optional) {
  /** Beside contention and old age, which take their sizes from elsewhere. See {@link Plan}. */
  static final List<Scenario> ALL =
      List.of(
          of("readers-and-writers", "l L, l l, ll L, l LL", "lL l, ll LL, l l L, l L L, ll ll LL"),
          of("try-lock", "T L, T T, t L, T l", "TT LL, tL l, T L L, T T L, t l L"),
          of("try-lock-while-held", "T H, t H, T h", "T H L, t H L"),
          of("timeouts", "W L, w L, W l", "W W, WL L, W L L, W W L, W l l"),
          of("timeouts-while-held", "W H, w H, W h", "W W H, W H L, W h l"),
          of("interrupts", "L! L, I! L, W! L, l! L, L! l, i! L, I! l", "I! L L, L! L L"),
          of("never-interrupted", "I L, i L, I l", ""),
          of("interrupted-on-entry", ">^I H, >^i H", ""),
          of("interrupts-while-held", "I! H, i! H", "I! H L"),
          of("conditions", "C S, C B", "D S, C! S, C C B, C! C S"),
          of("re-entry", "R L, Q L, E L, A S", "R R, R T, R L L"),
          of("two-locks", "N L, N M", "N N, N L M"),
          of("uneven-rounds", "LLL L, LLL T", "LLL W, lll L, LLL l"));

  private static Scenario of(String name, String required, String optional) {
    return new Scenario(name, plans(required), plans(optional));
  }

  private static List<Plan> plans(String list) {
    return Arrays.stream(list.split(", ", -1))
        .filter(words -> !words.isEmpty())
        .map(Plan::new)
        .toList();
  }
}
