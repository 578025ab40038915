package dev.lockcheck.contract.driver;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a method's name says that it does.
 *
 * @param rank how unusual the verb is; among methods of one kind the lowest wins
 */
record Role(Kind kind, Access access, int rank) {
  enum Kind {
    ACQUIRE,
    UNINTERRUPTIBLE,
    INTERRUPTIBLE,
    ATTEMPT,
    RELEASE
  }

  enum Access {
    UNSTATED,
    READ,
    WRITE
  }

  /** The rank of a method that the user named. */
  static final int NAMED = -1;

  private static final String SECTION = "(lock|mutex|cs|critical(section|region)?|region)?";
  private static final List<Pattern> ACQUIRES =
      patterns(
          "lock",
          "ac?quire(lock)?",
          "spinlock|(get|take|grab|do)lock|lockacquire|(obtain|enter|request)" + SECTION,
          "begin|start");
  private static final List<Pattern> RELEASES =
      patterns(
          "unlock",
          "release(lock)?",
          "spinunlock|dounlock|(free|drop)lock|lockrelease|(exit|leave|release)" + SECTION,
          "end|stop|finish|done");

  /** From this rank on, a verb counts only beside "read" or "write". */
  private static final int VAGUE = 3;

  private static final Pattern READ =
      Pattern.compile("(for)?((?<!th)read(er|ing)?|shared?)|^rd?(?=(un)?lock)");
  private static final Pattern WRITE =
      Pattern.compile("(for)?(writ(er|ing|e)|exclusive(ly)?)|^wr?(?=(un)?lock)");
  private static final Pattern ATTEMPT = Pattern.compile("try(to)?|attempt");
  private static final Pattern QUALIFIER =
      Pattern.compile("(un)?interrupt[ia]bl[ye]|nanos|millis|timed|(with)?timeout|for$");

  /** A quick test that spares most names of a large jar the patterns above. */
  private static final List<String> STEMS =
      List.of(
          "lock",
          "quire",
          "release",
          "obtain",
          "enter",
          "request",
          "exit",
          "leave",
          "read",
          "writ",
          "shar",
          "exclusive");

  static Optional<Role> of(String methodName) {
    String name = methodName.toLowerCase(Locale.ROOT).replace("_", "");
    if (STEMS.stream().noneMatch(name::contains)) {
      return Optional.empty();
    }
    String sided = without(QUALIFIER, without(ATTEMPT, name));
    Access access = accessOf(sided);
    String verb = without(access == Access.READ ? READ : WRITE, sided);
    boolean attempt = ATTEMPT.matcher(name).find();
    for (int rank = 0; rank < (access == Access.UNSTATED ? VAGUE : VAGUE + 1); rank++) {
      if (ACQUIRES.get(rank).matcher(verb).matches()) {
        return Optional.of(new Role(attempt ? Kind.ATTEMPT : waitingKind(name), access, rank));
      }
      if (!attempt && RELEASES.get(rank).matcher(verb).matches()) {
        return Optional.of(new Role(Kind.RELEASE, access, rank));
      }
    }
    return Optional.empty();
  }

  /** Whether the verb is "lock", "unlock", "acquire" or "release". */
  boolean isUsual() {
    return rank <= 1;
  }

  private static Access accessOf(String name) {
    if (READ.matcher(name).find()) {
      return Access.READ;
    }
    return WRITE.matcher(name).find() ? Access.WRITE : Access.UNSTATED;
  }

  private static Kind waitingKind(String name) {
    if (name.contains("uninterrupt")) {
      return Kind.UNINTERRUPTIBLE;
    }
    return name.contains("interrupt") ? Kind.INTERRUPTIBLE : Kind.ACQUIRE;
  }

  private static String without(Pattern word, String name) {
    return word.matcher(name).replaceAll("");
  }

  private static List<Pattern> patterns(String... verbs) {
    return List.of(verbs).stream().map(Pattern::compile).toList();
  }
}
