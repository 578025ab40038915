package dev.lockcheck.audit.report;

import dev.lockcheck.contract.TraceStep;
import java.util.List;

/** A schedule as text, with a column for each thread. */
public final class TraceText {
  private static final int MARGIN = 6;
  private static final int PAGE_WIDTH = 120;
  private static final int WIDEST_COLUMN = 40;
  private static final int NARROWEST_COLUMN = 16;

  private TraceText() {}

  /** The schedule's lines, each ended by a line break; empty for an empty schedule. */
  public static String of(List<TraceStep> trace) {
    if (trace.isEmpty()) {
      return "";
    }
    List<String> threads = threads(trace);
    int width = Math.max(NARROWEST_COLUMN, Math.min(WIDEST_COLUMN, PAGE_WIDTH / threads.size()));
    boolean oneFile =
        trace.stream().map(TraceStep::file).filter(f -> !f.isEmpty()).distinct().count() == 1;

    StringBuilder header = new StringBuilder(" ".repeat(MARGIN));
    threads.forEach(name -> header.append(TextTable.pad("thread " + Words.oneLine(name), width)));
    StringBuilder text = new StringBuilder(header.toString().stripTrailing()).append('\n');
    for (int index = 0; index < trace.size(); index++) {
      TraceStep step = trace.get(index);
      // A row has one entry, so a long one can run on under the columns to its right.
      int indent = MARGIN + width * threads.indexOf(step.thread());
      String place = place(step, oneFile);
      text.append(TextTable.pad(String.format("%3s", index + 1), indent));
      text.append(place).append(Words.oneLine(step.action())).append('\n');
      TraceStep.MissedWrite missed = step.missed();
      if (missed != null) {
        text.append(" ".repeat(indent + place.length()));
        text.append("^ stale: misses step ").append(missed.step() + 1).append(", which wrote ");
        text.append(Words.oneLine(missed.value())).append('\n');
      }
    }
    return text.toString();
  }

  private static List<String> threads(List<TraceStep> trace) {
    return trace.stream().map(TraceStep::thread).distinct().sorted().toList();
  }

  private static String place(TraceStep step, boolean oneFile) {
    String file = oneFile ? "" : Words.oneLine(step.file());
    String place = step.line() > 0 ? file + ":" + step.line() : file;
    return place.isEmpty() ? "" : TextTable.pad(place, 3) + "  ";
  }
}
