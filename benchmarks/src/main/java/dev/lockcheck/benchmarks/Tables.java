package dev.lockcheck.benchmarks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes results as Markdown. */
final class Tables {
  private Tables() {}

  static String of(Results results) {
    return String.join(
        "\n", results.method() + "\n", details(results), ratios(results), targets(results));
  }

  /** Rounds down, so that a miss never prints as the floor that it missed. */
  static String ratio(double value) {
    return BigDecimal.valueOf(value).setScale(value < 10 ? 2 : 0, RoundingMode.DOWN).toString();
  }

  private static String details(Results results) {
    StringBuilder table =
        header(
            List.of("case", "turns/µs", "p99.9 wait, µs", "least share", "most", "bytes a turn"));
    results.measurements().forEach(each -> table.append(detail(each)));
    return table.toString();
  }

  static String detail(Measurement each) {
    return String.format(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.2f | %.2f | %.2f |\n",
        each.subject(),
        each.turnsPerSecond() / 1e6,
        each.tailWaitNanos() / 1e3,
        each.leastShare(),
        Collections.max(each.shares()),
        each.bytesPerTurn());
  }

  private static String ratios(Results results) {
    List<String> titles = new ArrayList<>(List.of("lock", "work", "against"));
    Case.THREAD_COUNTS.forEach(count -> titles.add(count == 1 ? "1 thread" : count.toString()));
    StringBuilder table = header(titles);
    for (Contender lock : Contender.values()) {
      lock.peers().forEach(peer -> table.append(ratioRows(results, lock, peer)));
    }
    return table.toString();
  }

  private static String ratioRows(Results results, Contender lock, Contender peer) {
    StringBuilder rows = new StringBuilder();
    for (Work work : Work.values()) {
      List<Optional<Double>> ratios =
          Case.THREAD_COUNTS.stream()
              .map(threads -> results.ratio(new Case(lock, work, threads), peer))
              .toList();
      if (ratios.stream().anyMatch(Optional::isPresent)) {
        List<String> cells = new ArrayList<>(List.of(lock.title, work.title, peer.title));
        ratios.forEach(each -> cells.add(each.map(Tables::ratio).orElse("–")));
        rows.append(row(cells));
      }
    }
    return rows.toString();
  }

  private static String targets(Results results) {
    StringBuilder table = header(List.of("cases", "target", "measured", "result"));
    for (Target target : Target.ALL) {
      DoubleSummaryStatistics scores =
          target.cases().stream()
              .flatMap(each -> target.score(results, each).stream())
              .mapToDouble(Double::doubleValue)
              .summaryStatistics();
      Contender peer = target.peer();
      String unit = peer == null ? " of an even share for each thread" : " × " + peer.title;
      String range =
          scores.getCount() == 0 ? "–" : ratio(scores.getMin()) + " to " + ratio(scores.getMax());
      String verdict = verdict(target, results, scores.getCount());
      table.append(row(List.of(target.title(), "≥ " + target.floor() + unit, range, verdict)));
    }
    return table.toString();
  }

  private static String verdict(Target target, Results results, long measured) {
    List<String> misses = target.misses(results).stream().map(Case::toString).toList();
    if (!misses.isEmpty()) {
      return "MISSED: " + String.join("; ", misses);
    }
    int all = target.cases().size();
    return measured == all ? "met" : (all - measured) + " of " + all + " cases not measured";
  }

  private static StringBuilder header(List<String> titles) {
    return new StringBuilder(row(titles)).append("|---".repeat(titles.size())).append("|\n");
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
