package dev.lockcheck.explorer;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What to explore, and how. Each setter returns this query. */
public final class Query {
  private final String className;
  private final String method;
  private final List<Object> arguments;
  private boolean weakMemory;
  private boolean allOutcomes;
  private boolean exact;
  private Clock clock = Clock.ARBITRARY;
  private boolean checksProgress = true;
  private boolean checksExceptions = true;
  private Duration timeLimit = Duration.ofMinutes(1);
  private long stateLimit = 200_000_000;
  private int smallSearch = 1000;
  private Set<Reduction> disabled = Set.of();
  private Map<Site, AccessMode> modes = Map.of();
  private @Nullable Environment environment;
  private @Nullable Watcher watcher;
  private LongConsumer progress = states -> {};

  /** Runs a static method, whose arguments are ints, longs, booleans or strings. */
  public Query(String className, String method, Object... arguments) {
    this.className = className;
    this.method = method;
    this.arguments = List.of(arguments);
  }

  public String className() {
    return className;
  }

  public String method() {
    return method;
  }

  public List<Object> arguments() {
    return arguments;
  }

  /** Uses the Java memory model in place of sequential consistency. */
  public Query weakMemory(boolean weakMemory) {
    this.weakMemory = weakMemory;
    return this;
  }

  public boolean weakMemory() {
    return weakMemory;
  }

  /** Lists every outcome even if a thread can get stuck. */
  public Query allOutcomes(boolean allOutcomes) {
    this.allOutcomes = allOutcomes;
    return this;
  }

  public boolean allOutcomes() {
    return allOutcomes;
  }

  /** Widens no counter and merges no repeated writes, so a retry loop may run into a limit. */
  public Query exact(boolean exact) {
    this.exact = exact;
    return this;
  }

  public boolean exact() {
    return exact;
  }

  public Query clock(Clock clock) {
    this.clock = clock;
    return this;
  }

  public Clock clock() {
    return clock;
  }

  /** Whether a thread that is stuck for good is a violation, as it is by default. */
  public Query checksProgress(boolean checksProgress) {
    this.checksProgress = checksProgress;
    return this;
  }

  public boolean checksProgress() {
    return checksProgress;
  }

  /** Whether an uncaught exception is a violation, as by default, or just ends the run. */
  public Query checksExceptions(boolean checksExceptions) {
    this.checksExceptions = checksExceptions;
    return this;
  }

  public boolean checksExceptions() {
    return checksExceptions;
  }

  public Query timeLimit(Duration timeLimit) {
    this.timeLimit = timeLimit;
    return this;
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  /** A limit that, unlike time, gives the same result on every machine. */
  public Query stateLimit(long stateLimit) {
    this.stateLimit = stateLimit;
    return this;
  }

  public long stateLimit() {
    return stateLimit;
  }

  /** Up to how many states a search does without the economies that only pay in large ones. */
  public Query smallSearch(int smallSearch) {
    this.smallSearch = smallSearch;
    return this;
  }

  public int smallSearch() {
    return smallSearch;
  }

  public Query disabled(Set<Reduction> disabled) {
    this.disabled = Set.copyOf(disabled);
    return this;
  }

  public Set<Reduction> disabled() {
    return disabled;
  }

  /** Runs the direct accesses and fences at these sites as if they had these modes. */
  public Query modes(Map<Site, AccessMode> modes) {
    this.modes = Map.copyOf(modes);
    return this;
  }

  public Map<Site, AccessMode> modes() {
    return modes;
  }

  /** Searches this environment alone, in place of all that the checked code can tell apart. */
  public Query environment(Environment environment) {
    this.environment = environment;
    return this;
  }

  public @Nullable Environment environment() {
    return environment;
  }

  public Query watcher(Watcher watcher) {
    this.watcher = watcher;
    return this;
  }

  public @Nullable Watcher watcher() {
    return watcher;
  }

  /** Is told the number of stored states now and then. */
  public Query progress(LongConsumer progress) {
    this.progress = progress;
    return this;
  }

  public LongConsumer progress() {
    return progress;
  }
}
