package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.contract.Property;

/** Why a transition was cut short. */
sealed interface Halt {
  record Violation(Property property, String summary) implements Halt {}

  /** The search cannot give an answer. */
  record GaveUp(String reason) implements Halt {}

  /** The abstraction has changed, so the search must start again. */
  record Refined() implements Halt {}

  /** The scenario does not apply to this lock. */
  record NotApplicable() implements Halt {}

  static Halt unmodelled(String what) {
    return new GaveUp("not modelled on JPF: " + what);
  }
}
