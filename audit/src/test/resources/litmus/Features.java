package features;

import static org.openjdk.jcstress.annotations.Expect.*;

import org.openjdk.jcstress.annotations.*;
import org.openjdk.jcstress.infra.results.*;

/** A test for each thing that jcstress's annotations can say. */
public class Features {
  @JCStressTest
  @Outcome(id = "1, 0", expect = FORBIDDEN, desc = "<b>Flag</b> without data")
  @Outcome(id = "2, 2", expect = ACCEPTABLE_INTERESTING)
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class PlainFlag {
    int data, flag;
    @Actor public void writer() { data = 1; flag = 1; }
    @Actor public void reader(II_Result r) { r.r1 = flag; r.r2 = data; }
  }

  @Outcome(id = ".*", expect = FORBIDDEN)
  @Outcome(id = {"0", "7"}, expect = ACCEPTABLE)
  public static class Grades {}

  @State
  public static class Cell {
    volatile int value;
  }

  @JCStressTest
  @JCStressMeta(Grades.class)
  public static class SeparateState {
    @Actor public void writer(Cell cell) { cell.value = 7; }
    @Actor public void reader(I_Result r, Cell cell) { r.r1 = cell.value; }
  }

  @JCStressTest
  public static class InheritedGrades extends Grades {
    @Actor public void only(I_Result r, Cell cell) { r.r1 = 7; }
  }

  @JCStressTest
  @Outcome(id = "1", expect = ACCEPTABLE)
  @State
  public static class Unlisted {
    volatile int count;
    @Actor public void first() { count++; }
    @Actor public void second() { count++; }
    @Arbiter public void total(I_Result r) { r.r1 = count; }
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class RaceOnResult {
    @Actor public void first(I_Result r) { r.r1++; }
    @Actor public void second(I_Result r) { r.r1++; }
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class ResultPassedOn {
    @Actor public void first(I_Result r) { add(r); }
    @Actor public void second(I_Result r) { add(r); }
    static void add(I_Result r) { r.r1++; }
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class Primitives {
    @Actor public void first(ZJ_Result r) { r.r1 = true; }
    @Actor public void second(ZJ_Result r) { r.r2 = Long.MIN_VALUE; }
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class References {
    String text;
    @Actor public void first(LLL_Result r) { text = "set"; r.r1 = 0.5; r.r2 = 'c'; }
    @Actor public void second(LLL_Result r) { r.r3 = text; }
  }

  @Result
  public static class Pair implements java.io.Serializable {
    public int left, right;
    @Override public String toString() { return left + "/" + right; }
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class OwnResult {
    @Actor public void first(Pair r) { r.left = 1; }
    @Actor public void second(Pair r) { r.right = r.left; }
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class Counts {
    int count;
    @Actor public void first() { for (int i = 0; i < 10; i++) { synchronized (this) { count++; } } }
    @Actor public void second(I_Result r) { synchronized (this) { r.r1 = count; } }
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class Toggles {
    int value;
    @Actor public void first() { value = 1; value = 2; value = 1; value = 2; }
    @Actor public void second(I_Result r) { r.r1 = value; }
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class Throws {
    volatile String text;
    @Actor public void first() { text = "set"; }
    @Actor public void second(I_Result r) { r.r1 = text.length(); }
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class Deadlock {
    final Object left = new Object(), right = new Object();
    @Actor public void first() { synchronized (left) { synchronized (right) {} } }
    @Actor public void second(I_Result r) { synchronized (right) { synchronized (left) {} } }
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class Native {
    @Actor public void only(I_Result r) { r.r1 = outside(); }
    static native int outside();
  }

  @JCStressTest
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class Unprintable {
    @Actor public void only(L_Result r) { r.r1 = new Object(); }
  }

  @JCStressTest(Mode.Termination)
  @Outcome(id = "TERMINATED", expect = ACCEPTABLE)
  @Outcome(id = "STALE", expect = ACCEPTABLE_INTERESTING)
  @State
  public static class PlainSpin {
    boolean stop;
    @Actor public void spin() { while (!stop) {} }
    @Signal public void signal() { stop = true; }
  }

  @JCStressTest(Mode.Termination)
  @Outcome(id = "TERMINATED", expect = ACCEPTABLE)
  @State
  public static class VolatileSpin {
    volatile boolean stop;
    @Actor public void spin() { while (!stop) {} }
    @Signal public void signal() { stop = true; }
  }

  @JCStressTest(Mode.Termination)
  @Outcome(id = "ERROR", expect = ACCEPTABLE)
  public static class Interrupted {
    @Actor public synchronized void sleep() throws InterruptedException { while (true) { wait(); } }
    @Signal public void signal(Thread actor) { actor.interrupt(); }
  }

  @JCStressTest(Mode.Termination)
  @Outcome(expect = ACCEPTABLE)
  @State
  public static class SignalHangs {
    volatile boolean stop;
    @Actor public synchronized void spin() { while (!stop) {} }
    @Signal public synchronized void signal() { stop = true; }
  }
}
