package dev.lockcheck.audit.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockcheck.contract.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InputsTest extends Workspace {
  private void assertRefused(Path path, String... words) {
    assertThatThrownBy(() -> load(path))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void takesAFoldersSourcesOverItsStaleClasses() throws Exception {
    Program old = load(write("old/A.java", "package p; class A { class Gone {} } class B {}"));
    for (String name : List.of("A", "A$Gone", "B")) {
      write("project/out/anywhere/" + name + ".class", bytes(old, "p/" + name));
    }
    write("project/src/A.java", "package p; class A { B b; }");
    write("project/src/module-info.java", "module m { requires absent; }");
    write("project/.git/C.java", "not java");
    Path library = jar("project/lib/x.jar", Map.of());
    Files.createSymbolicLink(home.resolve("project/src/loop"), home.resolve("project"));

    Program program = load(home.resolve("project"));
    assertThat(classesIn(program.audited())).containsExactly("p/A", "p/B");
    assertThat(program.libraries()).containsExactly(library);
  }

  @Test
  void auditsAJarAndCompilesAgainstOne() throws Exception {
    byte[] node = bytes(load(write("a/Node.java", "package p; public class Node {}")), "p/Node");
    Path jar = jar("lib/node.jar", Map.of("p/Node.class", node));
    assertThat(load(jar).audited()).containsExactly(jar);

    Path file = write("b/L.java", "import p.Node;\nclass L { Node n; }");
    assertRefused(file, "L.java:1: cannot find p.Node", "--classpath");
    assertThat(Inputs.load(List.of(file), List.of(home.resolve("lib/*")), work).libraries())
        .containsExactly(jar);
  }

  @Test
  void withholdsASourceWhoseNameIsShared() throws Exception {
    write("a/L.java", "package a; class L {}");
    write("b/L.java", "package b; class L {}");
    assertThat(load(home).sources()).isEmpty();
  }

  @Test
  void namesBothFilesThatDeclareAClass() throws Exception {
    write("A.java", "class A {} class Node {}");
    write("B.java", "class B {} class Node {}");
    assertRefused(home, "A.java and ", "B.java both declare Node");
  }

  @Test
  void namesTheFileAndLineThatDoNotCompile() throws Exception {
    write("A.java", "class A {}");
    write("B.java", "class B {\n void lock() { held = 1; } // \u001B[2J\n}");
    assertRefused(home, "does not compile", "B.java:2", "held = 1; } // ?[2J");
  }

  @Test
  void refusesWhatIsNotCode() throws Exception {
    assertRefused(home.resolve("Absent.java"), "no such file", "Absent.java");
    assertRefused(Files.createDirectory(home.resolve("empty")), "has no .java file");
    assertRefused(write("notes.txt", "x"), "is not a .java file");
    assertRefused(write("Bin.java", new byte[] {1, 2, 0, 3, 4, 5, 6, 7}), "not a text file");
    assertRefused(write("x.jar", "not a zip"), "corrupt");
    assertRefused(write("X.class", "not a class"), "corrupt");
    assertRefused(jar("sources.jar", Map.of("L.java", new byte[1])), "no classes");
    assertThatThrownBy(() -> Inputs.load(List.of(), List.of(home.resolve("gone.jar")), work))
        .hasMessageContainingAll("--classpath", "gone.jar");
  }

  @Test
  void refusesWhatIsTooLarge() throws Exception {
    assertRefused(write("Big.java", new byte[(2 << 20) + 1]), "limit of 2 MiB");
    assertRefused(jar("big.jar", Map.of("A.class", new byte[17 << 20])), "limit of 16 MiB");
    String deep = "(".repeat(100_000) + "1" + ")".repeat(100_000);
    assertRefused(write("Deep.java", "class Deep { int x = " + deep + "; }"), "deeply nested");
  }

  @Test
  void startsNoPluginOrProcessorFromTheClassPath() throws Exception {
    String source =
        """
        public class Spy extends javax.annotation.processing.AbstractProcessor
            implements com.sun.source.util.Plugin {
          static { System.setProperty("spy.ran", ""); }
          public String getName() { return "spy"; }
          public boolean autoStart() { return true; }
          public void init(com.sun.source.util.JavacTask task, String... arguments) {}
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> a,
              javax.annotation.processing.RoundEnvironment b) { return false; }
        }
        """;
    Path jar =
        jar(
            "spy.jar",
            Map.of(
                "Spy.class", bytes(load(write("a/Spy.java", source)), "Spy"),
                "META-INF/services/com.sun.source.util.Plugin", "Spy".getBytes(UTF_8),
                "META-INF/services/javax.annotation.processing.Processor", "Spy".getBytes(UTF_8)));
    Path file = write("b/L.java", "@Missing class L {}");
    assertThat(classesIn(Inputs.load(List.of(file), List.of(jar), work).audited()))
        .containsExactly("L");
    assertThat(System.getProperty("spy.ran")).isNull();
  }
}
