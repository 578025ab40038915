package dev.lockcheck.modelchecks.litmus;

import dev.lockcheck.contract.Settings;
import dev.lockcheck.explorer.Explorer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Searches many tests on all cores, with an explorer for each thread. */
public final class LitmusSearch {
  private final List<LitmusTest> tests;
  private final Settings settings;
  private final Function<Throwable, String> describeCrash;
  private final List<Path> classpath = new ArrayList<>();
  private final List<String> trials = new ArrayList<>();
  private final Prediction[] predictions;
  private final AtomicInteger next = new AtomicInteger();

  private LitmusSearch(
      List<LitmusTest> tests, Settings settings, Function<Throwable, String> describeCrash) {
    this.tests = tests;
    this.settings = settings;
    this.describeCrash = describeCrash;
    this.predictions = new Prediction[tests.size()];
  }

  /**
   * A prediction for each test, in order.
   *
   * @param classpath the tests' classes and what they need
   * @param settings the memory model, and the time limit for each test
   * @param describeCrash words a failure of the explorer, which costs only the test that met it
   */
  public static List<Prediction> run(
      List<LitmusTest> tests,
      List<Path> classpath,
      Settings settings,
      Function<Throwable, String> describeCrash) {
    LitmusSearch search = new LitmusSearch(tests, settings, describeCrash);
    search.writeTrials();
    search.classpath.addAll(classpath);
    int threads = Math.min(tests.size(), Runtime.getRuntime().availableProcessors());
    IntStream.range(0, threads)
        .mapToObj(n -> CompletableFuture.runAsync(search::work, job -> new Thread(job).start()))
        .toList()
        .forEach(CompletableFuture::join);
    return List.of(search.predictions);
  }

  private void writeTrials() {
    try {
      Path root = Files.createTempDirectory(settings.workDirectory(), "trials");
      classpath.add(root);
      for (LitmusTest test : tests) {
        trials.add(TrialWriter.write(test, trials.size(), root));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void work() {
    while (next.get() < tests.size()) {
      try (Explorer explorer =
          new Explorer(classpath, name -> name.startsWith(TrialWriter.PACKAGE), Map.of())) {
        workWhileUnspoiled(explorer);
      }
    }
  }

  /** An explorer repeats what it once assumed, so the next test then gets a new one. */
  private void workWhileUnspoiled(Explorer explorer) {
    for (int index = next.getAndIncrement(); index < tests.size(); index = next.getAndIncrement()) {
      LitmusTest test = tests.get(index);
      settings.progress().accept((index + 1) + " of " + tests.size() + ": " + test.name());
      try {
        predictions[index] = new TestSearch(explorer, test, trials.get(index), settings).run();
        if (!predictions[index].assumptions().isEmpty()) {
          return;
        }
      } catch (RuntimeException | VirtualMachineError e) {
        predictions[index] =
            new Prediction(test, List.of(), List.of(), describeCrash.apply(e), List.of(), 0, 0);
        return;
      }
    }
  }
}
