package dev.lockcheck.audit.report;

import java.util.ArrayList;
import java.util.List;

/** Aligns rows of cells in columns. */
public final class TextTable {
  private TextTable() {}

  /** One line a row. Rows may differ in length. */
  public static List<String> align(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], Words.oneLine(row.get(column)).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        line.append(pad(Words.oneLine(row.get(column)), widths[column] + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
