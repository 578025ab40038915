package dev.lockcheck.explorer.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.Explorer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** Compiles generated programs, all in one run of javac. */
final class Compiled {
  private Compiled() {}

  /** An explorer for the top-level classes in {@code source}, which go into {@code folder}. */
  static Explorer explorerFor(String source, Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("Programs.java"), source);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-g", "-proc:none", "-nowarn", file.toString());
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    return new Explorer(
        List.of(folder), name -> name.startsWith(Threads.class.getName()), Map.of());
  }
}
