package dev.lockcheck.explorer;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What differs from one JVM to the next, and is fixed for one search.
 *
 * @param variations how it differs from {@link #USUAL}; at most one for each aspect
 */
public record Environment(Set<Variation> variations) {
  /** What a small test on a developer's machine sees. */
  public static final Environment USUAL = new Environment(Set.of());

  /** Something that a program can read, and that production does not keep as a test has it. */
  public enum Aspect {
    ASSERTIONS("assert is enabled"),
    PROCESSORS("availableProcessors() is 4"),
    THREAD_IDS("thread ids are small consecutive numbers"),
    THREAD_NAMES("threads are named Thread-0, Thread-1 and so on"),
    HASH_CODES("identity hash codes are consecutive numbers");

    private final String usually;

    Aspect(String usually) {
      this.usually = usually;
    }

    /** How it is in the usual environment, as a clause. */
    public String usually() {
      return usually;
    }
  }

  /** Another way for an aspect to be. */
  public enum Variation {
    ASSERTIONS_DISABLED(Aspect.ASSERTIONS, "assert disabled"),
    ONE_PROCESSOR(Aspect.PROCESSORS, "one processor"),
    TWO_PROCESSORS(Aspect.PROCESSORS, "two processors"),
    SIX_PROCESSORS(Aspect.PROCESSORS, "six processors"),
    LARGE_IDS(Aspect.THREAD_IDS, "thread ids over 127"),
    SCATTERED_IDS(Aspect.THREAD_IDS, "large thread ids that are far apart"),
    COLLIDING_IDS(Aspect.THREAD_IDS, "large thread ids that are equal in their low bits"),
    CONGRUENT_IDS(Aspect.THREAD_IDS, "large thread ids that are equal modulo small primes"),
    UNNUMBERED_NAMES(Aspect.THREAD_NAMES, "thread names that hold no number"),
    EQUAL_NAMES(Aspect.THREAD_NAMES, "equal thread names"),
    COLLIDING_HASH_CODES(Aspect.HASH_CODES, "identity hash codes that are equal in their low bits"),
    EQUAL_HASH_CODES(Aspect.HASH_CODES, "equal identity hash codes");

    private final Aspect aspect;
    private final String description;

    Variation(Aspect aspect, String description) {
      this.aspect = aspect;
      this.description = description;
    }

    public Aspect aspect() {
      return aspect;
    }

    /** A phrase that can follow "with". */
    public String description() {
      return description;
    }
  }

  public Environment {
    if (variations.stream().map(Variation::aspect).distinct().count() < variations.size()) {
      throw new IllegalArgumentException("two variations of one aspect: " + variations);
    }
    variations =
        variations.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(variations));
  }

  public boolean isUsual() {
    return variations.isEmpty();
  }

  /** How this aspect is varied; null if it is as usual. */
  public @Nullable Variation of(Aspect aspect) {
    return variations.stream().filter(each -> each.aspect == aspect).findFirst().orElse(null);
  }

  /** This environment with the variation in place of any other of its aspect. */
  public Environment with(Variation variation) {
    Set<Variation> changed = EnumSet.of(variation);
    variations.stream().filter(each -> each.aspect != variation.aspect).forEach(changed::add);
    return new Environment(changed);
  }

  /** A phrase that can follow "with"; empty for the usual environment. */
  public String description() {
    return variations.stream().map(Variation::description).collect(joining(" and "));
  }
}
