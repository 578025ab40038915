package dev.lockcheck.contract.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.Subject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;

/** Compiles small locks that log their calls, and runs their drivers on this JVM. */
abstract class Fixture {
  private static final String HEADER =
      """
      package demo;
      import java.util.concurrent.*;
      import java.util.concurrent.locks.*;
      class Log {
        static final StringBuilder CALLS = new StringBuilder();
        static boolean log(Object call) { CALLS.append(call).append(' '); return true; }
        @Override public String toString() { return CALLS.toString().trim(); }
      }
      """;

  @TempDir Path folder;

  Path compile(String source) throws IOException {
    Path file = Files.writeString(folder.resolve("Demo.java"), HEADER + source);
    Path classes = folder.resolve("classes");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-g", "-proc:none", "-cp", folder.toString(), "-d", classes.toString(), file.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    return classes;
  }

  Survey survey(String source, DriverOptions options) throws IOException {
    return Drivers.survey(List.of(compile(source)), List.of(), options, folder.resolve("drivers"));
  }

  Subject only(String source) throws IOException {
    return only(source, DriverOptions.AUTOMATIC);
  }

  Subject only(String source, DriverOptions options) throws IOException {
    Survey survey = survey(source, options);
    assertThat(survey.undriven()).isEmpty();
    assertThat(survey.subjects()).hasSize(1);
    return survey.subjects().get(0);
  }

  static LockDriver load(Subject subject, int threads) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path entry : subject.classpath()) {
      urls.add(entry.toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), Fixture.class.getClassLoader());
    return (LockDriver)
        loader.loadClass(subject.driverClass()).getConstructor(int.class).newInstance(threads);
  }

  /** The calls that thread 1 of 3 makes to take the lock once and release it. */
  static String oneRound(Subject subject) throws Exception {
    LockDriver driver = load(subject, 3);
    var handle = driver.exclusive(1);
    handle.lock();
    handle.unlock();
    return driver.instance().toString();
  }
}
