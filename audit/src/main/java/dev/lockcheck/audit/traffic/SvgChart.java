package dev.lockcheck.audit.traffic;

import dev.lockcheck.audit.report.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Misses per acquisition against CPUs, a line a lock. */
final class SvgChart {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 440;
  private static final int LEFT = 60;
  private static final int RIGHT = 540;
  private static final int TOP = 50;
  private static final int BOTTOM = 385;

  /** Okabe and Ito's palette, which survives colour blindness. */
  private static final List<String> COLOURS =
      List.of("#D55E00", "#E69F00", "#009E73", "#CC79A7", "#0072B2", "#000000", "#56B4E9");

  private final StringBuilder svg = new StringBuilder();
  private final int mostCpus;
  private final double gridStep;
  private final double ceiling;

  private SvgChart(int mostCpus, double mostMisses) {
    this.mostCpus = mostCpus;
    double power = Math.pow(10, Math.floor(Math.log10(mostMisses)));
    this.gridStep =
        Math.max(
            1, mostMisses / power < 2 ? power / 5 : mostMisses / power < 5 ? power / 2 : power);
    this.ceiling = Math.ceil(mostMisses / gridStep) * gridStep;
  }

  static String of(List<Series> all, List<Integer> cpuCounts) {
    SvgChart chart = new SvgChart(Collections.max(cpuCounts), Series.mostMisses(all));
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %s %s' role='img'"
            + " font-family='sans-serif' font-size='13'>",
        WIDTH, HEIGHT);
    chart.add("<title>%s</title>", TrafficReport.TITLE);
    chart.add("<rect width='%s' height='%s' fill='white'/>", WIDTH, HEIGHT);
    chart.add("<text x='%s' y='28' font-size='16'>%s</text>", LEFT, TrafficReport.TITLE);
    chart.axes(cpuCounts);
    for (int index = 0; index < all.size(); index++) {
      chart.line(all.get(index), index);
    }
    chart.add("</svg>");
    return chart.svg.toString();
  }

  private void axes(List<Integer> cpuCounts) {
    for (double misses = 0; misses <= ceiling; misses += gridStep) {
      add("<path d='M%s %s H%s' stroke='#ddd'/>", LEFT, y(misses), RIGHT);
      label(LEFT - 8, y(misses) + 4, "end", Long.toString(Math.round(misses)));
    }
    cpuCounts.forEach(cpus -> label(x(cpus), BOTTOM + 20, "middle", cpus.toString()));
    label((LEFT + RIGHT) / 2, BOTTOM + 42, "middle", "simulated CPUs");
  }

  private void line(Series series, int index) {
    String colour = COLOURS.get(index % COLOURS.size());
    List<String> corners = new ArrayList<>();
    series
        .points()
        .forEach(
            (cpus, point) -> {
              long y = y(point.missesPerOperation());
              corners.add(x(cpus) + "," + y);
              add("<circle cx='%s' cy='%s' r='3' fill='%s'/>", x(cpus), y, colour);
            });
    // Dashes let a line show through another that has the same values.
    String dashes = index % 2 == 0 ? "none" : "7 7";
    String stroke =
        "fill='none' stroke-width='2' stroke='" + colour + "' stroke-dasharray='" + dashes + "'";
    add("<polyline points='%s' %s/>", String.join(" ", corners), stroke);
    int legend = TOP + 20 * index;
    add("<path d='M%s %s h24' %s/>", RIGHT + 20, legend, stroke);
    label(RIGHT + 52, legend + 4, "start", series.name());
  }

  private void label(long x, long y, String anchor, String text) {
    String safe =
        Words.oneLine(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    add("<text x='%s' y='%s' text-anchor='%s'>%s</text>", x, y, anchor, safe);
  }

  private long x(int cpus) {
    return LEFT + (long) (RIGHT - LEFT) * cpus / mostCpus;
  }

  private long y(double misses) {
    return Math.round(BOTTOM - (BOTTOM - TOP) * misses / ceiling);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the compile class path.
  private void add(String element, Object... values) {
    svg.append(String.format(Locale.ROOT, element, values)).append('\n');
  }
}
