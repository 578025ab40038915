package dev.lockcheck.modelchecks;

import java.util.ArrayList;
import java.util.List;

/** Says in words what a plan does, so that a report states its bounds. */
final class PlanText {
  private PlanText() {}

  static String of(Plan plan) {
    List<String> threads = new ArrayList<>();
    for (String word : plan.words().split(" ", -1)) {
      List<String> operations = new ArrayList<>();
      for (int at = 0, end = 0; at < word.length(); at = end) {
        char letter = word.charAt(at);
        while (end < word.length() && word.charAt(end) == letter) {
          end++;
        }
        if (Character.isLetter(letter)) {
          operations.add(
              (Character.isLowerCase(letter) ? "read " : "")
                  + operation(letter)
                  + (end - at > 1 ? " x" + (end - at) : ""));
        }
      }
      threads.add(
          String.join(", ", operations)
              + (word.contains("!") || word.contains("^") ? " (interrupted)" : ""));
    }
    return String.join(" | ", threads);
  }

  private static String operation(char letter) {
    return switch (Character.toUpperCase(letter)) {
      case 'T' -> "tryLock";
      case 'W' -> "timed tryLock";
      case 'I' -> "lockInterruptibly";
      case 'H' -> "hold";
      case 'R' -> "lock twice";
      case 'Q' -> "lock, then tryLock";
      case 'E' -> "lock three times";
      case 'A' -> "await with two holds";
      case 'N' -> "lock both";
      case 'M' -> "lock the second";
      case 'C' -> "await";
      case 'D' -> "timed await";
      case 'S' -> "signal";
      case 'B' -> "signalAll";
      default -> "lock";
    };
  }
}
