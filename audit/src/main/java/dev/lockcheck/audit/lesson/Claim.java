package dev.lockcheck.audit.lesson;

import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.MemoryModel;
import java.util.List;

/** What a lesson says of one engine under one memory model. */
record Claim(String engine, MemoryModel memory, Sight sight) {
  private static final Sight ONE_ORDER =
      Sight.no("every load sees the latest write there, and no interleaving alone shows the bug");

  /** The first is the explorer under the Java memory model, which gives the schedule. */
  static List<Claim> of(Lesson lesson) {
    boolean weak = lesson.needsWeakMemory();
    Sight explorer =
        Sight.yes(
            weak
                ? "it tries every order of writes and every stale load that Java allows"
                : "it tries every interleaving");
    Sight interleaving = Sight.yes("an interleaving is enough, with no stale load");
    Sight jpf =
        weak
            ? Sight.no("it is sequentially consistent: it tries only interleavings")
            : List.of(lesson.pitfall().caughtBy()).contains(Engines.JPF)
                ? Sight.yes("it tries every interleaving too")
                : Sight.no("none of its scenarios checks " + lesson.pitfall().breaks());
    return List.of(
        new Claim(Engines.EXPLORER, MemoryModel.JAVA, explorer),
        new Claim(Engines.EXPLORER, MemoryModel.SC, weak ? ONE_ORDER : interleaving),
        new Claim(Engines.JPF, MemoryModel.SC, jpf),
        sampling(Engines.LINCHECK, lesson, lincheck(lesson)),
        sampling(Engines.JCSTRESS, lesson, lesson.onHardware()));
  }

  private static Claim sampling(String engine, Lesson lesson, Sight otherwise) {
    boolean reliable = List.of(lesson.pitfall().caughtBy()).contains(engine);
    Sight sight =
        reliable ? Sight.yes("it only samples, but comes upon this bug reliably") : otherwise;
    return new Claim(engine, MemoryModel.JAVA, sight);
  }

  private static Sight lincheck(Lesson lesson) {
    if (lesson.needsWeakMemory()) {
      return Sight.maybe(
          "not by model checking, which is sequentially consistent; by stress, as jcstress");
    }
    return lesson.onHardware().answer() == Sight.Answer.NO
        ? Sight.no("it checks what the operations return, and that is right in any order of entry")
        : Sight.maybe("it samples interleavings, and is likely to come upon one this short");
  }

  String label() {
    return engine.equals(Engines.EXPLORER) && memory == MemoryModel.SC
        ? engine + " --memory sc"
        : engine;
  }
}
