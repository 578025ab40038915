package dev.lockcheck.modelchecks.jpf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.process.ClassPaths;
import dev.lockcheck.modelchecks.jpf.search.Job;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;

/** The part of lockcheck that needs JPF's API. It ships as source, and is compiled here. */
final class Extension {
  static final List<String> SOURCES =
      List.of(
          "Accesses",
          "Control",
          "History",
          "Layout",
          "LockSearch",
          "LoweringLoader",
          "Narrator",
          "Natives",
          "Probes",
          "Scheduling",
          "StateVector",
          "Steps",
          "Threads",
          "Unknowns",
          "Variable");

  private Extension() {}

  /**
   * Compiles it into {@code directory}, and returns all that JPF needs on its native class path.
   */
  static List<Path> compile(Installation jpf, Path directory) throws IOException {
    List<Path> classpath = new ArrayList<>(List.of(Files.createDirectories(directory)));
    classpath.addAll(
        ClassPaths.of(
            Job.class,
            LockDriver.class,
            Gson.class,
            ClassReader.class,
            ClassNode.class,
            ClassRemapper.class,
            Analyzer.class));
    List<Path> sources = new ArrayList<>();
    for (String name : SOURCES) {
      try (InputStream source =
          Objects.requireNonNull(Job.class.getResourceAsStream(name + ".java"), name)) {
        sources.add(Files.write(directory.resolve(name + ".java"), source.readAllBytes()));
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IOException("this Java has no compiler; run lockcheck on a JDK");
    }
    List<Path> against = new ArrayList<>(classpath);
    against.add(jpf.jar());
    List<String> options =
        List.of(
            "--release",
            "17",
            "-proc:none",
            "-nowarn",
            "-d",
            directory.toString(),
            "-cp",
            ClassPaths.join(against));
    StringWriter errors = new StringWriter();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      if (!compiler
          .getTask(errors, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call()) {
        throw new IOException(
            "lockcheck's listener does not compile against the JPF in "
                + jpf.home()
                + ": "
                + errors);
      }
    }
    return classpath;
  }
}
