package dev.lockcheck.audit.lesson;

import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.pitfalls.Pitfall;
import java.util.List;

/**
 * One idea, taught with a broken lock and its twin.
 *
 * @param idea a paragraph, whose lines are already broken for a terminal
 * @param cure what the twin does differently
 * @param onHardware what a stress test on a real JVM makes of the bug
 */
public record Lesson(
    String name, String title, Class<?> broken, String idea, String cure, Sight onHardware) {

  Pitfall pitfall() {
    return broken.getAnnotation(Pitfall.class);
  }

  Class<?> mended() {
    return pitfall().mended();
  }

  boolean needsWeakMemory() {
    return pitfall().memory().equals(MemoryModel.JAVA.id());
  }

  boolean isShownBy(Finding finding) {
    String property = finding.property().id();
    return pitfall().breaks().equals(property)
        || List.of(pitfall().alsoBreaks()).contains(property);
  }
}
