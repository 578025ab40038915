package dev.lockcheck.explorer.differential;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterpreterAgainstJvmTest {
  @TempDir Path folder;

  @Test
  void computesWhatTheJvmComputes() throws Exception {
    List<Integer> seeds = Seeds.upTo(20);
    String source =
        seeds.stream().map(seed -> RandomCode.source("C" + seed, seed)).collect(joining());
    try (Explorer explorer = Compiled.explorerFor(RandomCode.LIBRARY + source, folder);
        URLClassLoader jvm = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (int seed : seeds) {
        Method run = jvm.loadClass("C" + seed).getDeclaredMethod("run");
        run.setAccessible(true);
        String expected = (String) run.invoke(null);
        // Once a thread has started, the interpreter takes other paths.
        for (String entry : List.of("main", "started")) {
          Result result = explorer.explore(new Query("C" + seed, entry).exact(true));

          assertThat(result.outcomes().keySet())
              .as("seed %d, %s(): %s %s", seed, entry, result.reason(), result.violation())
              .containsExactly(expected);
        }
      }
    }
  }
}
