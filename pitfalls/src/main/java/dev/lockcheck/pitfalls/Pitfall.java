package dev.lockcheck.pitfalls;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how a lock is wrong. Properties, memory models and engines go by the names that reports use
 * for them.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Pitfall {
  /** The property that the fault breaks, such as "exclusion". */
  String breaks();

  /** Properties that fall with it. An engine may come upon one of these first. */
  String[] alsoBreaks() default {};

  /** "sc" if an interleaving shows the fault; "java" if it takes weak memory. */
  String memory();

  /** The threads with which to check this lock and its twin, at two acquisitions each. */
  int threads();

  /** The engines that must catch it. A sampling engine is named only if it does so reliably. */
  String[] caughtBy();

  /** A correct lock that differs from this one as little as possible. */
  Class<?> mended();
}
