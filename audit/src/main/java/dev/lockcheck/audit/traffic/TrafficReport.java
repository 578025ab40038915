package dev.lockcheck.audit.traffic;

import com.google.gson.JsonObject;
import dev.lockcheck.audit.report.HtmlPage;
import dev.lockcheck.audit.report.JUnitXml;
import dev.lockcheck.audit.report.Json;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.report.TextTable;
import dev.lockcheck.audit.report.Words;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.explorer.multiprocessor.Costs;
import dev.lockcheck.explorer.multiprocessor.Measurement;
import dev.lockcheck.locks.BackoffLock;
import dev.lockcheck.locks.McsLock;
import dev.lockcheck.locks.TasLock;
import dev.lockcheck.locks.TicketLock;
import dev.lockcheck.locks.TtasLock;
import dev.lockcheck.locks.WaitPolicy;
import dev.lockcheck.modelchecks.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The result of {@code lockcheck traffic}. It passes if every run finished, and proves nothing. */
public final class TrafficReport implements Report {
  static final String TITLE = "Coherence misses per acquisition (a simulation)";

  private static final int BAR_WIDTH = 50;
  private static final List<Class<?>> YARDSTICKS =
      List.of(TasLock.class, TtasLock.class, BackoffLock.class, TicketLock.class, McsLock.class);
  private static final List<String> HEADER =
      List.of("lock", "CPUs", "ns each", "CPUs served", "misses each");

  private final List<Series> locks;
  private final List<Integer> cpuCounts;
  private final Traffic.Load load;

  private TrafficReport(List<Series> locks, List<Integer> cpuCounts, Traffic.Load load) {
    this.locks = locks;
    this.cpuCounts = cpuCounts;
    this.load = load;
  }

  /** Simulates five of the shipped locks, spinning, and then the user's. */
  public static TrafficReport of(
      List<Subject> users, List<Integer> cpuCounts, Traffic.Load load, Settings settings) {
    List<Series> all = new ArrayList<>();
    for (Class<?> lock : YARDSTICKS) {
      String name = lock.getSimpleName();
      String spinning = "new " + lock.getName() + "(" + WaitPolicy.class.getName() + ".SPIN)";
      DriverOptions options = DriverOptions.AUTOMATIC.withConstructor(spinning);
      Subject subject = Drivers.of(lock, options, settings.workDirectory().resolve(name)).get(0);
      all.add(Series.of(name, subject, cpuCounts, load, settings));
    }
    users.forEach(lock -> all.add(Series.of(lock.displayName(), lock, cpuCounts, load, settings)));
    return new TrafficReport(all, cpuCounts, load);
  }

  public String svg() {
    return SvgChart.of(locks, cpuCounts);
  }

  @Override
  public Verdict verdict() {
    return problems().isEmpty() ? Verdict.PASSED : Verdict.INCONCLUSIVE;
  }

  @Override
  public String text() {
    double scale = BAR_WIDTH / Series.mostMisses(locks);
    List<List<String>> table = new ArrayList<>(List.of(HEADER));
    for (Series lock : locks) {
      if (!lock.points().isEmpty()) {
        table.add(List.of());
      }
      lock.points()
          .forEach(
              (cpus, point) -> {
                List<String> row = new ArrayList<>(cells(lock, cpus, point));
                String bar = "#".repeat((int) Math.round(scale * point.missesPerOperation()));
                row.set(row.size() - 1, row.get(row.size() - 1) + "  " + bar);
                table.add(row);
              });
    }
    StringBuilder text = new StringBuilder(TITLE + "\n\n");
    text.append(String.join("\n", TextTable.align(table)).stripTrailing()).append("\n\n");
    problems().forEach(problem -> text.append(Words.oneLine(problem)).append("\n\n"));
    return text + model();
  }

  @Override
  public JsonObject json() {
    JsonObject json = Json.document(verdict());
    json.addProperty("simulation", true);
    json.addProperty("model", model().strip().replace('\n', ' '));
    json.addProperty("seed", load.seed());
    json.addProperty("holdNanos", load.holdNanos());
    json.add("locks", Json.array(locks, TrafficReport::json));
    return json;
  }

  private static JsonObject json(Series lock) {
    JsonObject json = new JsonObject();
    json.addProperty("class", lock.className());
    json.addProperty("name", lock.name());
    json.addProperty("problem", lock.problem());
    json.add("points", Json.array(List.copyOf(lock.points().entrySet()), TrafficReport::point));
    return json;
  }

  private static JsonObject point(Map.Entry<Integer, Measurement> point) {
    JsonObject json = new JsonObject();
    json.addProperty("cpus", point.getKey());
    json.addProperty("acquisitions", point.getValue().operations());
    json.addProperty("missesPerAcquisition", point.getValue().missesPerOperation());
    json.addProperty("nanosPerAcquisition", point.getValue().nanosPerOperation());
    json.addProperty("cpusServed", point.getValue().cpusServed());
    return json;
  }

  @Override
  public List<JUnitXml.Suite> suites() {
    List<JUnitXml.Case> cases = new ArrayList<>();
    for (Series lock : locks) {
      JUnitXml.Outcome outcome =
          lock.problem().isEmpty() ? JUnitXml.Outcome.PASSED : JUnitXml.Outcome.ERROR;
      cases.add(new JUnitXml.Case(lock.name(), 0, outcome, lock.problem(), lock.problem()));
    }
    return List.of(new JUnitXml.Suite("traffic", cases));
  }

  @Override
  public HtmlPage page() {
    HtmlPage page = new HtmlPage("lockcheck traffic", verdict());
    page.paragraph(text());
    return page;
  }

  private static List<String> cells(Series lock, int cpus, Measurement point) {
    return List.of(
        lock.name(),
        String.format(Locale.ROOT, "%4d", cpus),
        String.format(Locale.ROOT, "%7.0f", point.nanosPerOperation()),
        String.format(Locale.ROOT, "%11d", point.cpusServed()),
        String.format(Locale.ROOT, "%11.1f", point.missesPerOperation()));
  }

  private List<String> problems() {
    return locks.stream()
        .filter(lock -> !lock.problem().isEmpty())
        .map(lock -> lock.name() + " was not simulated to the end: " + lock.problem() + ".")
        .toList();
  }

  private String model() {
    return """
        This is a simulation of the locks' bytecode, not a measurement of hardware. Each CPU runs one
        thread and has an endless cache of %s-byte lines, kept coherent by write-invalidate. A hit takes
        %s ns and a miss %s ns, and a line serves one miss at a time. Thread.onSpinWait() takes %s ns. A
        thread holds the lock for %s ns and stays away for up to %s ns. Each figure is the mean of %s
        acquisitions, with seed %s; "CPUs served" made at least one of them. Our locks only spin.
        """
        .formatted(
            Costs.LINE_BYTES,
            Costs.HIT,
            Costs.MISS,
            Costs.SPIN_HINT,
            load.holdNanos(),
            Traffic.OUTSIDE_NANOS,
            Traffic.ACQUISITIONS,
            load.seed());
  }
}
