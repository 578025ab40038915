package dev.lockcheck.audit.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedFilesTest extends Workspace {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, 自旋锁",
    "UTF-16LE, true, 自旋锁",
    "UTF-16BE, true, é",
    "UTF-16LE, false, é",
    "UTF-32LE, true, é",
    "GBK, false, 自旋锁",
    "ISO-8859-1, false, Größe déjà",
    "windows-1252, false, it’s",
  })
  void givesTheSameClassInEveryEncoding(String charset, boolean mark, String comment)
      throws Exception {
    String text = "// " + comment + "\npublic class L {\n  void lock() {}\n}\n";
    byte[] clean = bytes(load(write("clean/L.java", text)), "L");
    String saved = (mark ? "\uFEFF" : "") + text.replace("\n", "\r\n");
    Program program = load(write("as saved/L.java", saved.getBytes(charset)));
    assertThat(program.sources()).isEqualTo(Map.of("L.java", text));
    assertThat(bytes(program, "L")).isEqualTo(clean);
  }

  @Test
  void keepsUtf8AroundAStrayByte() {
    byte[] bytes = "// Größe ?\n".getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;
    assertThat(Decoder.decode(bytes).orElseThrow()).startsWith("// Größe ").endsWith("\n");
  }

  @Test
  void acceptsAnyFileNameAndFolder() throws Exception {
    write("Helper.java", "package a.b; class Helper {}");
    write("Other.java", "package c; public class Node {}");
    write("String.java", "package elsewhere; class String { broken }");
    Program program =
        load(
            write(
                "my lock (1).java",
                "package a.b; import c.Node; public class L { Helper h; Node n; String s; }"));
    assertThat(classesIn(program.audited())).containsExactly("a/b/L");
    assertThat(classesIn(program.libraries())).containsExactly("a/b/Helper", "c/Node");
    assertThat(program.sources()).containsKey("my lock (1).java");
  }

  @Test
  void takesSiblingsUnderThePackageRootAsLibraries() throws Exception {
    write("src/c/Node.java", "// 结点\npackage c; public class Node {}".getBytes("GBK"));
    write("src/a/Unrelated.java", "package a; not java");
    Program program = load(write("src/a/L.java", "package a; class L { c.Node n; }"));
    assertThat(classesIn(program.audited())).containsExactly("a/L");
    assertThat(classesIn(program.libraries())).containsExactly("c/Node");
    assertThat(program.sources()).containsOnlyKeys("L.java", "Node.java");
  }

  @Test
  void dropsMissingAnnotationsAndOddSpacesWithoutMovingALine() throws Exception {
    String saved =
        """
        import net.jcip.annotations.*;
        import javax.annotation.concurrent.GuardedBy;
        @ThreadSafe class L {
          @sun.misc.Contended @GuardedBy(
              "this") int a;
          @jdk.internal.vm.annotation.Contended\u00A0sun.misc.Unsafe b;
          void lock() { a++; }
        }
        """;
    String clean = "\n\nclass L {\n\n int a;\n sun.misc.Unsafe b;\n void lock() { a++; }\n}";
    Program program = load(write("saved/L.java", saved));
    assertThat(bytes(program, "L")).isEqualTo(bytes(load(write("clean/L.java", clean)), "L"));
    assertThat(program.sources()).containsEntry("L.java", saved);
    assertThat(program.notes()).anyMatch(note -> note.contains("@GuardedBy"));
  }

  @Test
  void leavesOutAMainOrToStringThatNeedsAMissingClass() throws Exception {
    String source =
        """
        import static org.junit.Assert.assertTrue;
        import com.acme.Strings;
        class L {
          public String toString() { return Strings.of(this); }
          public static void main(String[] args) { assertTrue(true); new Harness().run(); }
        }
        """;
    assertThat(load(write("L.java", source)).notes())
        .anyMatch(note -> note.startsWith("main()"))
        .anyMatch(note -> note.startsWith("toString()"));
  }

  @Test
  void neverLetsAnotherClassStandInForAMissingOne() throws Exception {
    Path file =
        write(
            "L.java",
            "import java.util.concurrent.atomic.*; import my.AtomicInteger; class L { AtomicInteger a; }");
    assertThatThrownBy(() -> load(file)).hasMessageContaining("cannot find my.AtomicInteger");
  }

  @Test
  void refusesToDropAnAnnotationThatChangesTheCode() throws Exception {
    Path file = write("L.java", "import lombok.*; class L { @Synchronized void lock() {} }");
    assertThatThrownBy(() -> load(file)).hasMessageContaining("Lombok's @Synchronized");
  }

  @ParameterizedTest
  @CsvSource({"0", "8"})
  void cutsAUtilityClassLooseFromItsProject(int moreBrokenFiles) throws Exception {
    StringBuilder fields = new StringBuilder();
    for (int i = 0; i < moreBrokenFiles; i++) {
      write("p/T" + i + ".java", "package p; class T" + i + " extends com.acme.Table {}");
      fields.append("T" + i + " t" + i + ";");
    }
    write(
        "p/Db.java",
        "package p; import com.acme.Driver; public class Db { Driver d; " + fields + "}");
    write(
        "u/Utils.java",
        """
        package u; import p.Db;
        public class Utils {
          public static String name() { return inner(); }
          private static String inner() { return "kept"; }
          public static Db open() { return new Db(); }
        }
        """);
    Program program =
        load(write("p/L.java", callable("package p; import u.Utils;", "return Utils.name();")));
    assertThat(call(program, "p.L")).isEqualTo("kept");
    assertThat(classesIn(program.libraries())).containsExactly("u/Utils");
  }

  @Test
  void runsLoggingCodeWithoutItsJars() throws Exception {
    String body =
        """
        org.slf4j.LoggerFactory.getLogger(L.class).debug("{} {}", 1, this);
        org.apache.log4j.Logger.getLogger("l").error("no", new Error());
        org.apache.logging.log4j.LogManager.getLogger().info("{}", () -> 1);
        log.info("from Lombok");
        return org.apache.commons.logging.LogFactory.getLog(L.class).isDebugEnabled();
        """;
    Program program = load(write("L.java", callable("@lombok.extern.slf4j.Slf4j", body)));
    assertThat(call(program, "L")).isEqualTo(false);
    assertThat(program.sources()).containsOnlyKeys("L.java");
  }

  @Test
  void prefersARealLoggerOnTheClassPath() throws Exception {
    Program real =
        load(
            write(
                "lib/Logger.java",
                "package org.slf4j; public class Logger { public static int real; }"));
    Path file = write("src/L.java", "class L { int x = org.slf4j.Logger.real; }");
    assertThat(Inputs.load(List.of(file), real.audited(), work).notes()).isEmpty();
  }

  private static String callable(String header, String body) {
    return "%s public class L implements java.util.concurrent.Callable<Object> { public Object call() { %s } }"
        .formatted(header, body);
  }

  private static Object call(Program program, String className) throws Exception {
    URL[] urls = {
      program.audited().get(0).toUri().toURL(), program.libraries().get(0).toUri().toURL()
    };
    try (URLClassLoader loader = new URLClassLoader(urls, null)) {
      return ((Callable<?>) loader.loadClass(className).getConstructor().newInstance()).call();
    }
  }
}
