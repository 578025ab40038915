package dev.lockcheck.contract.driver;

import static dev.lockcheck.contract.Operation.INTERRUPTIBLE_LOCK;
import static dev.lockcheck.contract.Operation.LOCK;
import static dev.lockcheck.contract.Operation.TIMED_LOCK;
import static dev.lockcheck.contract.Operation.TRY_LOCK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.contract.Subject;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

class ShapesTest extends Fixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          void Acquire() { log(1); } void Release() { log(2); }                          | 1 2
          long lock() { return 7; } void unlock(long t) { log(t); } void unlock() {}     | 7
          AutoCloseable lock() { log(1); return () -> log(2); }                          | 1 2
          void lock(int id) { log(id); } void unlock(int id) { log(id); }                | 1 1
          int lock(int id) { return 9; } void unlock(int ticket) { log(ticket); }        | 9
          void lock(Thread t) { log(t == Thread.currentThread()); } void unlock() {}     | true
          int n; boolean tryLock() { log(n); return ++n > 1; } void unlock() { log(9); } | 0 1 9
          L(int capacity) { log(capacity); } void lock() {} void unlock() {}             | 3
          L(int n) { log(n); } int at(int i, int n) { return i & (n - 1); } void lock() {} void unlock() {} | 4
          L(int permits) { log(permits); } void acquire() {} void release() {}           | 1
          L() { log(0); } L(int n) { log(n); } void lock() {} void unlock() {}           | 0
          L(boolean locked) { log(locked); } void lock() {} void unlock() {}             | false
          private L(long x) { log(x); } static L create() { return new L(5); } void lock() {} void unlock() {} | 5
          class N { N() { log(0); } } void lock(N n) { log(1); } void unlock(N n) { log(2); } | 0 1 2
          """)
  void drivesEachShape(String members, String calls) throws Exception {
    assertThat(oneRound(only("class L extends Log { " + members + " }"))).isEqualTo(calls);
  }

  @Test
  void reachesPrivateNestedClassesAndInheritedMethods() throws Exception {
    Subject subject =
        only(
            """
            abstract class Base extends Log { void unlock() { log("out"); } }
            class Outer { private class L extends Base { void lock() { log("in"); } } }
            """);
    assertThat(subject.className()).isEqualTo("demo.Outer$L");
    assertThat(oneRound(subject)).isEqualTo("in out");
  }

  @Test
  void reachesPrivateMethodsOfANestedClass() throws Exception {
    String source =
        """
        class Outer { private static class L extends Log {
          private void lock() { log("in"); } private void unlock() { log("out"); } } }
        """;
    assertThat(oneRound(only(source))).isEqualTo("in out");
  }

  @Test
  void drivesStaticMethods() throws Exception {
    Subject subject = only("class L { static void lock() {} static void unlock() {} }");
    assertThat(oneRound(subject)).isEqualTo("class demo.L");
    assertThat(subject.howDriven().get(0)).contains("static");
  }

  @Test
  void passesAFreshNodeAndKeepsNothingWhenIdle() throws Exception {
    Subject subject =
        only(
            """
            class L extends Log {
              static class Node { static int made; final int id = ++made; private Node() {} }
              void lock(Node n) { log("in" + n.id); }
              boolean tryLock(Node n) { return !log("no" + n.id); }
              void unlock(Node n) { log("out" + n.id); }
            }
            """);
    LockDriver driver = load(subject, 2);
    LockHandle handle = driver.exclusive(1);
    Field node = handle.getClass().getDeclaredField("node");
    node.setAccessible(true);
    assertThat(handle.tryLock()).isFalse();
    assertThat(node.get(handle)).isNull();
    handle.lock();
    assertThat(node.get(handle)).isNotNull();
    handle.unlock();
    assertThat(node.get(handle)).isNull();
    assertThat(driver.instance()).hasToString("no1 in2 out2");
    assertThat(handle.getClass().getDeclaredFields())
        .extracting(Field::getName)
        .containsExactlyInAnyOrder("lock", "node");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          boolean tryLock(long t, TimeUnit u) { return !log(u.toNanos(t)); }                | 5000000
          boolean acquire(int timeoutMillis) { return !log(timeoutMillis); }                | 6
          boolean tryLock(java.time.Duration d) { return !log(d.toNanos()); }               | 5000000
          boolean tryLock(long timeout) { System.nanoTime(); return !log(timeout); }        | 5000000
          void lock(long ms) throws TimeoutException { if (log(ms)) throw new TimeoutException(); } | 6
          """)
  void convertsTimeoutsAndSeesFailure(String method, String received) throws Exception {
    Subject subject = only("class L extends Log { void unlock() {} " + method + " }");
    assertThat(subject.exclusive()).containsExactly(TIMED_LOCK);
    LockDriver driver = load(subject, 2);
    assertThat(driver.exclusive(0).tryLock(5_000_000)).isFalse();
    assertThat(driver.instance()).hasToString(received);
  }

  @Test
  void takesAStampOfZeroForFailure() throws Exception {
    Subject subject =
        only(
            """
            class L extends Log { long next;
              long writeLock() { return 5; } long tryWriteLock() { return next++; }
              long readLock() { return 6; } long readLockInterruptibly() { return 7; }
              void unlock(long stamp) { log(stamp); } }
            """);
    assertThat(subject.shared()).containsExactlyInAnyOrder(LOCK, INTERRUPTIBLE_LOCK);
    LockDriver driver = load(subject, 2);
    LockHandle writer = driver.exclusive(0);
    assertThat(writer.tryLock()).isFalse();
    assertThat(writer.tryLock()).isTrue();
    writer.unlock();
    LockHandle reader = driver.shared(0);
    reader.lockInterruptibly();
    reader.unlock();
    assertThat(driver.instance()).hasToString("1 7");
  }

  @Test
  void listsStubsAsNotOffered() throws Exception {
    Subject subject =
        only(
            """
            class L implements Lock {
              public void lock() {}
              public void unlock() {}
              public void lockInterruptibly() {}
              public boolean tryLock() { return false; }
              public boolean tryLock(long t, TimeUnit u) { return unsupported(); }
              public Condition newCondition() { return null; }
              private boolean unsupported() { throw new IllegalStateException(); }
            }
            """);
    assertThat(subject.exclusive()).containsExactly(LOCK);
    assertThat(String.join("\n", subject.howDriven()))
        .contains(
            "lockInterruptibly() is a stub that is empty",
            "tryLock() is a stub that only returns false",
            "tryLock(long, TimeUnit) is a stub that only throws IllegalStateException",
            "newCondition() is a stub that only returns null");
    assertThatThrownBy(load(subject, 2).exclusive(0)::tryLock)
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void auditsATryLockThatOnlyClaimsSuccess() throws Exception {
    Subject subject =
        only("class L { void lock() {} void unlock() {} boolean tryLock() { return true; } }");
    assertThat(subject.exclusive()).contains(TRY_LOCK);
  }

  @Test
  void seesStubsBehindTheViewsOfAReadWriteLock() throws Exception {
    Subject subject =
        only(
            """
            class L extends Log implements ReadWriteLock {
              class Write extends ReentrantLock { public void lock() { log("w"); } public void unlock() {} }
              class Read extends Write { public boolean tryLock() { return false; } }
              final Lock read = new Read(), write = new Write();
              public Lock readLock() { return read; }
              public Lock writeLock() { return write; }
            }
            """);
    assertThat(subject.exclusive()).contains(TRY_LOCK);
    assertThat(subject.shared()).contains(LOCK).doesNotContain(TRY_LOCK);
    assertThat(oneRound(subject)).isEqualTo("w");
  }

  @Test
  void hintsAtTwoThreads() throws Exception {
    Subject subject = only("class L { int x; void lock(int id) { x = 1 - id; } void unlock() {} }");
    assertThat(subject.howDriven()).last().asString().contains("--threads 2");
  }

  @Test
  void givesOneSubjectForEachValueOfABoolean() throws Exception {
    List<Subject> subjects = Drivers.of(ReentrantLock.class, folder);
    assertThat(subjects)
        .extracting(Subject::displayName)
        .containsExactly("ReentrantLock(false)", "ReentrantLock(true)");
    assertThat(load(subjects.get(0), 2).isFair()).isFalse();
    assertThat(load(subjects.get(1), 2).isFair()).isTrue();
    assertThat(load(subjects.get(1), 2).exclusive(0).newCondition()).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(classes = {ReentrantReadWriteLock.class, StampedLock.class})
  void drivesBothSidesOfTheJdksLocks(Class<?> lock) throws Exception {
    Subject subject = Drivers.of(lock, folder).get(0);
    assertThat(subject.shared())
        .containsExactlyInAnyOrder(LOCK, TRY_LOCK, TIMED_LOCK, INTERRUPTIBLE_LOCK);
    LockDriver driver = load(subject, 2);
    LockHandle reader = driver.shared(0);
    reader.lock();
    assertThat(driver.exclusive(1).tryLock(1)).isFalse();
    reader.unlock();
    assertThat(driver.exclusive(1).tryLock()).isTrue();
  }

  @Test
  void driversHaveNoSourceFile() throws Exception {
    Subject subject = only("class L { void lock() {} void unlock() {} }");
    for (String name : List.of("L$$Driver", "L$$Driver$exclusive")) {
      ClassNode type = new ClassNode();
      new ClassReader(
              Files.readAllBytes(subject.classpath().get(0).resolve("demo/" + name + ".class")))
          .accept(type, 0);
      assertThat(type.sourceFile).isNull();
    }
  }
}
