package dev.lockcheck.audit.lesson;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.DeltaType;
import dev.lockcheck.audit.report.TextTable;
import dev.lockcheck.pitfalls.Pitfalls;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Two sources in two columns, with like lines level and the differences marked. */
final class SideBySide {
  private static final int WIDTH = 53;
  private static final String FOLD_INDENT = "        ";

  private record Line(int number, String text) {}

  private SideBySide() {}

  static String of(Class<?> left, Class<?> right) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "      " + left.getSimpleName() + ".java", "      " + right.getSimpleName() + ".java"));
    List<Line> before = body(Pitfalls.source(left));
    List<Line> after = body(Pitfalls.source(right));
    for (AbstractDelta<String> delta :
        DiffUtils.diff(texts(before), texts(after), true).getDeltas()) {
      boolean same = delta.getType() == DeltaType.EQUAL;
      List<String> lefts = column(before, delta.getSource(), same ? ' ' : '-');
      List<String> rights = column(after, delta.getTarget(), same ? ' ' : '+');
      for (int row = 0; row < Math.max(lefts.size(), rights.size()); row++) {
        rows.add(
            List.of(
                row < lefts.size() ? lefts.get(row) : "",
                row < rights.size() ? rights.get(row) : ""));
      }
    }
    return String.join("\n", TextTable.align(rows)) + "\n";
  }

  /** The members of the class, under the line numbers that a schedule uses. */
  private static List<Line> body(String source) {
    List<String> all = source.lines().toList();
    List<Line> lines = new ArrayList<>();
    boolean inside = false;
    for (int index = 0; index < all.size(); index++) {
      String text = all.get(index);
      if (inside && !text.equals("}")) {
        lines.add(new Line(index + 1, text.replaceFirst("^  ", "").replace("@Nullable ", "")));
      }
      inside |= text.startsWith("public final class ");
    }
    return lines;
  }

  private static List<String> texts(List<Line> lines) {
    return lines.stream().map(Line::text).toList();
  }

  private static List<String> column(List<Line> lines, Chunk<String> chunk, char mark) {
    List<String> cells = new ArrayList<>();
    for (Line line : lines.subList(chunk.getPosition(), chunk.getPosition() + chunk.size())) {
      String margin = String.format(Locale.ROOT, "%3d %c ", line.number(), mark);
      String rest = line.text();
      while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > FOLD_INDENT.length()) {
        int fold = rest.lastIndexOf(' ', WIDTH);
        cells.add(margin + rest.substring(0, fold));
        margin = "    " + mark + " ";
        rest = FOLD_INDENT + rest.substring(fold + 1);
      }
      cells.add(margin + rest);
    }
    return cells;
  }
}
