package dev.lockcheck.benchmarks;

import java.util.Locale;

/** Draws each lock's throughput with an empty section as an SVG: one panel a thread count. */
final class Chart {
  private static final int LABEL_WIDTH = 200;
  private static final int PANEL_WIDTH = 180;
  private static final int BAR_WIDTH = 130;
  private static final int ROW_HEIGHT = 20;
  private static final int TOP = 92;
  private static final int FAMILY_GAP = 12;
  private static final String JDK_COLOUR = "#8c959f";
  private static final String WIN_COLOUR = "#0969da";
  private static final String LOSS_COLOUR = "#d4760a";

  private final Results results;
  private final StringBuilder svg = new StringBuilder();

  private Chart(Results results) {
    this.results = results;
  }

  static String of(Results results) {
    return new Chart(results).draw();
  }

  private String draw() {
    int width = LABEL_WIDTH + PANEL_WIDTH * Case.THREAD_COUNTS.size();
    int height = top(Contender.values().length, Contender.Family.values().length);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' role='img'"
            + " font-family='sans-serif' font-size='12'>",
        width, height);
    add("<title>Throughput with an empty critical section</title>");
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add(
        "<text x='10' y='20' font-size='14' font-weight='bold'>"
            + "Acquisitions per microsecond with an empty critical section</text>");
    legend(10, JDK_COLOUR, "JDK");
    legend(70, WIN_COLOUR, "faster than the first lock of its group");
    legend(330, LOSS_COLOUR, "slower");
    add("<text x='10' y='60'>Each block of bars has its own scale.</text>");
    for (int threads : Case.THREAD_COUNTS) {
      add(
          "<text x='%d' y='%d' font-weight='bold'>%d thread%s</text>",
          left(threads), TOP - 8, threads, threads == 1 ? "" : "s");
    }
    int row = 0;
    int group = 0;
    for (Contender.Family family : Contender.Family.values()) {
      for (Contender lock : family.members()) {
        drawRow(lock, top(row++, group));
      }
      group++;
    }
    add("</svg>");
    return svg.toString();
  }

  private void drawRow(Contender lock, int y) {
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LABEL_WIDTH - 8, y + 12, lock.title);
    for (int threads : Case.THREAD_COUNTS) {
      results.of(new Case(lock, Work.NONE, threads)).ifPresent(each -> drawBar(each, y));
    }
  }

  private void drawBar(Measurement each, int y) {
    int x = left(each.subject().threads());
    double length = Math.max(1, BAR_WIDTH * each.turnsPerSecond() / fastestBeside(each.subject()));
    double perMicro = each.turnsPerSecond() / 1e6;
    add(
        "<rect x='%d' y='%d' width='%.1f' height='15' fill='%s'/>",
        x, y, length, colour(each.subject()));
    add(
        "<text x='%.1f' y='%d'>%s</text>",
        x + length + 4, y + 12, String.format(Locale.ROOT, "%.3g", perMicro));
  }

  /** On one scale for all, the fair locks under contention would be slivers. */
  private double fastestBeside(Case subject) {
    return subject.lock().family.members().stream()
        .flatMap(lock -> results.of(subject.with(lock)).stream())
        .mapToDouble(Measurement::turnsPerSecond)
        .max()
        .orElseThrow();
  }

  private String colour(Case subject) {
    if (subject.lock().isFromJdk()) {
      return JDK_COLOUR;
    }
    boolean loses = results.ratio(subject, subject.lock().family.peer()).orElse(1.0) < 1;
    return loses ? LOSS_COLOUR : WIN_COLOUR;
  }

  private void legend(int x, String colour, String meaning) {
    add("<rect x='%d' y='30' width='12' height='12' fill='%s'/>", x, colour);
    add("<text x='%d' y='40'>%s</text>", x + 16, meaning);
  }

  private static int left(int threads) {
    return LABEL_WIDTH + PANEL_WIDTH * Case.THREAD_COUNTS.indexOf(threads);
  }

  private static int top(int row, int group) {
    return TOP + row * ROW_HEIGHT + group * FAMILY_GAP;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would need another dependency.
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
