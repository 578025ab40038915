package dev.lockcheck.audit.run;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Engine;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.TraceStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** An engine that says what a test tells it to, and notes what it was asked. */
public final class FakeEngine implements Engine {
  public final List<Settings> launches = new ArrayList<>();
  private final String name;
  private BiFunction<Subject, Settings, Evidence> answer = (subject, settings) -> clean(settings);
  private String missing;

  public FakeEngine(String name) {
    this.name = name;
  }

  public void answers(BiFunction<Subject, Settings, Evidence> answer) {
    this.answer = answer;
  }

  public void isMissing(String why) {
    missing = why;
  }

  public Evidence clean(Settings settings) {
    return ended(settings, "contention", Status.CLEAN, "");
  }

  public Evidence ended(Settings settings, String scenario, Status status, String detail) {
    MemoryModel memory = name.equals(Engines.JPF) ? MemoryModel.SC : settings.memory();
    boolean exhaustive = status == Status.CLEAN && !Engines.SAMPLING.contains(name);
    int threads = settings.threads();
    Check check =
        new Check(
            name,
            scenario,
            memory,
            threads,
            settings.rounds(),
            exhaustive,
            1234,
            50,
            status,
            detail);
    return new Evidence(List.of(check), List.of(), List.of());
  }

  public Evidence broken(Settings settings, Property property) {
    List<TraceStep> trace =
        List.of(
            new TraceStep("A", "MyMcsLock.java", 32, "me.next is null"),
            new TraceStep("B", "MyMcsLock.java", 23, "me.waiting is true"));
    Finding finding = new Finding(property, name, "contention", "B is stuck", trace, List.of());
    List<Check> checks = ended(settings, "contention", Status.VIOLATED, "").checks();
    return new Evidence(checks, List.of(finding), List.of());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Optional<String> unavailable() {
    return Optional.ofNullable(missing);
  }

  @Override
  public Evidence check(Subject subject, Settings settings) {
    return answer.apply(subject, settings);
  }

  @Override
  public List<Evidence> checkAll(List<Subject> subjects, Settings settings) {
    launches.add(settings);
    return Engine.super.checkAll(subjects, settings);
  }
}
