package dev.lockcheck.contract.driver;

import static dev.lockcheck.contract.driver.DriverOptions.AUTOMATIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.driver.Survey.Skipped;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.tree.ClassNode;

class SurveyTest extends Fixture {
  private static final String PAIR = " void lock() {} void unlock() {} ";
  private static final String ODD_NAMES =
      """
      class Gate extends Log {
        Gate(String a, int b) { log(a + b); }
        void in() { log("in"); } void out() { log("out"); }
        void look() { log("look"); } void away() { log("away"); }
      }
      """;

  @Test
  void sortsLocksFromHelpersAndFromWhatCannotBeDriven() throws Exception {
    Survey survey =
        survey(
            """
            interface Api { void lock(); void unlock(); }
            abstract class Base { abstract void lock(); void unlock() {} }
            class Good extends Base {
              static class Sync extends AbstractQueuedSynchronizer { %1$s }
              static class Fair extends Good {}
              final Sync sync = new Sync();
              void lock() {}
            }
            class Wrapper { Wrapper(Lock inner) {} %1$s }
            class NeedsList { NeedsList(java.util.List<?> list) {} %1$s }
            class Keyed { void lock(String key) {} void unlock(String key) {} }
            abstract class Orphan { %1$s }
            class OddLock { void in() {} void out() {} }
            class BufferPool { void acquire() {} void release() {} }
            class DemoLock { static Real real = new Real(); static class Real { %1$s } }
            class Tracer { int depth; void enter() { depth++; } void exit() { depth--; } }
            class Turnstile { boolean in; void enter() { while (in) {} } void exit() {} }
            """
                .formatted(PAIR),
            AUTOMATIC);
    assertThat(survey.subjects())
        .extracting(Subject::displayName)
        .containsExactly("DemoLock.Real", "Good", "Good.Fair", "Turnstile");
    assertThat(survey.helpers())
        .extracting(Skipped::className)
        .containsExactly(
            "demo.Api",
            "demo.Base",
            "demo.DemoLock",
            "demo.Good$Sync",
            "demo.Tracer",
            "demo.Wrapper");
    assertThat(survey.undriven())
        .extracting(skipped -> skipped.className() + ": " + skipped.reason())
        .satisfiesExactly(
            line -> assertThat(line).contains("BufferPool", "--class"),
            line -> assertThat(line).contains("Keyed", "lock(String)"),
            line -> assertThat(line).contains("NeedsList(List)", "--new"),
            line -> assertThat(line).contains("OddLock", "usual names"),
            line -> assertThat(line).contains("Orphan", "abstract"));
  }

  @Test
  void auditsALockThatAnotherIsBuiltOn() throws Exception {
    String source = "class Inner { %1$s } class Outer { Inner inner = new Inner(); %1$s }";
    assertThat(survey(source.formatted(PAIR), AUTOMATIC).subjects()).hasSize(2);
  }

  @Test
  void refusesAReadSideThatItCannotDrive() {
    String source =
        "class L { void writeLock() {} void writeUnlock() {} void readLock(String s) {}"
            + " void readUnlock(String s) {} }";
    assertThatThrownBy(() -> only(source)).hasMessageContaining("read side");
  }

  @Test
  void showsTheFlagsWhenItFindsNoLock() {
    assertThatThrownBy(() -> only(ODD_NAMES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("No lock found", "demo.Gate", "--lock NAME", "--new");
  }

  @Test
  void followsTheFlags() throws Exception {
    DriverOptions options =
        AUTOMATIC
            .withConstructor("new Gate(\"x\", threads * 2)")
            .withMethods("in", "out")
            .withReadMethods("look", "away");
    Subject subject = only(ODD_NAMES, options);
    assertThat(oneRound(subject)).isEqualTo("x6 in out");
    LockDriver driver = load(subject, 1);
    driver.shared(0).lock();
    assertThat(driver.instance()).hasToString("x2 look");
  }

  @Test
  void namesAFlagThatIsWrong() {
    DriverOptions gate = AUTOMATIC.withClassName("Gate").withMethods("in", "out");
    assertThatThrownBy(() -> only(ODD_NAMES, gate.withMethods("in", "exit")))
        .hasMessageContaining("no method named exit");
    assertThatThrownBy(() -> only(ODD_NAMES, gate.withConstructor("new Gate()")))
        .hasMessageContaining("--new 'new Gate()' does not compile");
    assertThatThrownBy(() -> only(ODD_NAMES, gate.withClassName("../Gaet")))
        .hasMessageContaining("There is no class ../Gaet");
  }

  @Test
  void createsAJdkLockFromAnExpression() throws Exception {
    DriverOptions options =
        AUTOMATIC.withClassName("ReentrantLock").withConstructor("new ReentrantLock(true)");
    List<Subject> subjects = Drivers.find(List.of(), List.of(), options, folder);
    assertThat(load(subjects.get(0), 2).isFair()).isTrue();
  }

  @Test
  void neverRunsTheAuditedCode() throws Exception {
    only("class L { static { System.setProperty(\"demo.ran\", \"\"); }" + PAIR + "}");
    assertThat(System.getProperty("demo.ran")).isNull();
  }

  @Test
  void namesAMissingSuperclassAndACorruptClass() throws Exception {
    Path classes = compile("class Base {} class L extends Base {" + PAIR + "}");
    Files.delete(classes.resolve("demo/Base.class"));
    assertThatThrownBy(() -> Drivers.find(List.of(classes), List.of(), AUTOMATIC, folder))
        .hasMessageContainingAll("needs demo.Base", "--classpath");
    Files.write(classes.resolve("demo/L.class"), new byte[] {1, 2, 3});
    assertThatThrownBy(() -> Drivers.find(List.of(classes), List.of(), AUTOMATIC, folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("demo/L.class is corrupt");
  }

  static class UsesAJar {
    ClassNode fromAJar;

    void lock() {}

    void unlock() {}
  }

  @Test
  void findsWhatALoadedClassNeeds() {
    assertThat(Drivers.of(UsesAJar.class, folder).get(0).classpath())
        .anyMatch(entry -> entry.endsWith("test-classes"))
        .anyMatch(entry -> entry.getFileName().toString().startsWith("asm-tree"));
  }
}
