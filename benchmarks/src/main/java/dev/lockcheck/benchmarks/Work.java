package dev.lockcheck.benchmarks;

/** What a thread does in each turn, besides locking. Each piece of work lasts a microsecond. */
enum Work {
  NONE("empty section", false, false),
  OUTSIDE("empty section, 1 µs outside", false, true),
  INSIDE("1 µs section", true, false),
  BOTH("1 µs section, 1 µs outside", true, true);

  final String title;
  final boolean inside;
  final boolean outside;

  Work(String title, boolean inside, boolean outside) {
    this.title = title;
    this.inside = inside;
    this.outside = outside;
  }
}
