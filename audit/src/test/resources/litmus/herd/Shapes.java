package litmus;

import java.lang.invoke.VarHandle;
import org.openjdk.jcstress.annotations.*;
import org.openjdk.jcstress.infra.results.*;

/** Two tests of each classic shape, with mixed access modes. Their outcomes are in herd7.tsv. */
public class Shapes {
  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class Coherence1 extends Cells {
    @Actor public void actor1(III_Result r) { X.setVolatile(this, 1); r.r1 = (int) X.getAndSetAcquire(this, 2); }
    @Actor public void actor2(III_Result r) { X.setRelease(this, 3); r.r2 = (int) X.getAndSet(this, 4); }
    @Arbiter public void arbiter(III_Result r) { r.r3 = x; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class Coherence2 extends Cells {
    @Actor public void actor1(III_Result r) { X.setVolatile(this, 1); r.r1 = (int) X.getAndAdd(this, 10); }
    @Actor public void actor2(III_Result r) { X.setVolatile(this, 2); VarHandle.fullFence(); r.r2 = (int) X.getVolatile(this); }
    @Arbiter public void arbiter(III_Result r) { r.r3 = x; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class Handoff1 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); Y.setOpaque(this, 1); }
    @Actor public void actor2(IIII_Result r) { r.r1 = (int) Y.getAndAdd(this, 10); Z.setOpaque(this, 1); }
    @Actor public void actor3(IIII_Result r) { r.r2 = (int) Z.getVolatile(this); r.r3 = (int) X.getAcquire(this); }
    @Arbiter public void arbiter(IIII_Result r) { r.r4 = y; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class Handoff2 extends Cells {
    @Actor public void actor1() { X.setOpaque(this, 1); VarHandle.fullFence(); Y.setVolatile(this, 1); }
    @Actor public void actor2(III_Result r) { r.r1 = (int) Y.getVolatile(this); Z.setVolatile(this, 1); }
    @Actor public void actor3(III_Result r) { r.r2 = (int) Z.getVolatile(this); VarHandle.releaseFence(); r.r3 = (int) X.getVolatile(this); }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class IndependentReads1 extends Cells {
    @Actor public void actor1(IIIIII_Result r) { r.r1 = (int) X.getAndAddRelease(this, 10); }
    @Actor public void actor2() { Y.setVolatile(this, 1); }
    @Actor public void actor3(IIIIII_Result r) { r.r2 = (int) X.getAndAddRelease(this, 10); r.r3 = (int) Y.getVolatile(this); }
    @Actor public void actor4(IIIIII_Result r) { r.r4 = (int) Y.getAcquire(this); r.r5 = (int) X.getVolatile(this); }
    @Arbiter public void arbiter(IIIIII_Result r) { r.r6 = x; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class IndependentReads2 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); }
    @Actor public void actor2() { Y.setVolatile(this, 1); }
    @Actor public void actor3(IIII_Result r) { r.r1 = (int) X.getVolatile(this); r.r2 = (int) Y.getVolatile(this); }
    @Actor public void actor4(IIII_Result r) { r.r3 = (int) Y.getAcquire(this); VarHandle.fullFence(); r.r4 = (int) X.getAcquire(this); }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class LoadBuffering1 extends Cells {
    @Actor public void actor1(III_Result r) { r.r1 = (int) X.getAcquire(this); Y.setRelease(this, 1); }
    @Actor public void actor2(III_Result r) { r.r2 = (int) Y.getAndAddAcquire(this, 10); VarHandle.fullFence(); X.setRelease(this, 1); }
    @Arbiter public void arbiter(III_Result r) { r.r3 = y; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class LoadBuffering2 extends Cells {
    @Actor public void actor1(IIII_Result r) { r.r1 = (int) X.getVolatile(this); VarHandle.acquireFence(); r.r2 = (int) Y.getAndAdd(this, 10); }
    @Actor public void actor2(IIII_Result r) { r.r3 = (int) Y.getAndAdd(this, 10); X.setOpaque(this, 1); }
    @Arbiter public void arbiter(IIII_Result r) { r.r4 = y; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class MessagePassing1 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); Y.setOpaque(this, 1); }
    @Actor public void actor2(II_Result r) { r.r1 = (int) Y.getAcquire(this); r.r2 = (int) X.getVolatile(this); }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class MessagePassing2 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); VarHandle.fullFence(); Y.setOpaque(this, 1); }
    @Actor public void actor2(II_Result r) { r.r1 = (int) Y.getAcquire(this); r.r2 = (int) X.getAcquire(this); }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class Mixed1 extends Cells {
    @Actor public void actor1(IIIIII_Result r) { r.r1 = (int) X.getVolatile(this); X.setVolatile(this, 1); r.r2 = (int) X.getAndAdd(this, 10); }
    @Actor public void actor2(IIIIII_Result r) { X.setVolatile(this, 2); VarHandle.fullFence(); r.r3 = (int) Y.getVolatile(this); VarHandle.fullFence(); X.setOpaque(this, 3); }
    @Actor public void actor3(IIIIII_Result r) { Y.setOpaque(this, 1); r.r4 = (int) X.getAndAdd(this, 10); r.r5 = (int) X.getAndAdd(this, 10); }
    @Arbiter public void arbiter(IIIIII_Result r) { r.r6 = x; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class Mixed2 extends Cells {
    @Actor public void actor1(IIII_Result r) { Y.setVolatile(this, 1); VarHandle.fullFence(); r.r1 = (int) Y.getAndAdd(this, 10); r.r2 = (int) X.getVolatile(this); }
    @Actor public void actor2(IIII_Result r) { X.setVolatile(this, 1); r.r3 = (int) X.getVolatile(this); }
    @Arbiter public void arbiter(IIII_Result r) { r.r4 = y; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class ReadToWriteCausality1 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); }
    @Actor public void actor2(III_Result r) { r.r1 = (int) X.getVolatile(this); VarHandle.releaseFence(); r.r2 = (int) Y.getVolatile(this); }
    @Actor public void actor3(III_Result r) { Y.setOpaque(this, 1); r.r3 = (int) X.getVolatile(this); }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class ReadToWriteCausality2 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); }
    @Actor public void actor2(IIII_Result r) { r.r1 = (int) X.getAndSet(this, 2); r.r2 = (int) Y.getVolatile(this); }
    @Actor public void actor3(IIII_Result r) { Y.setVolatile(this, 1); r.r3 = (int) X.getVolatile(this); }
    @Arbiter public void arbiter(IIII_Result r) { r.r4 = x; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class ReleaseSequence1 extends Cells {
    @Actor public void actor1() { X.setOpaque(this, 1); VarHandle.fullFence(); Y.setOpaque(this, 1); }
    @Actor public void actor2() { Y.setVolatile(this, 2); }
    @Actor public void actor3(III_Result r) { r.r1 = (int) Y.getOpaque(this); r.r2 = (int) X.getOpaque(this); }
    @Arbiter public void arbiter(III_Result r) { r.r3 = y; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class ReleaseSequence2 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); Y.setVolatile(this, 1); }
    @Actor public void actor2() { Y.setVolatile(this, 2); }
    @Actor public void actor3(III_Result r) { r.r1 = (int) Y.getVolatile(this); r.r2 = (int) X.getVolatile(this); }
    @Arbiter public void arbiter(III_Result r) { r.r3 = y; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class ShapeR1 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); Y.setOpaque(this, 1); }
    @Actor public void actor2(II_Result r) { Y.setRelease(this, 2); r.r1 = (int) X.getOpaque(this); }
    @Arbiter public void arbiter(II_Result r) { r.r2 = y; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class ShapeR2 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); VarHandle.fullFence(); Y.setVolatile(this, 1); }
    @Actor public void actor2(II_Result r) { Y.setVolatile(this, 2); r.r1 = (int) X.getVolatile(this); }
    @Arbiter public void arbiter(II_Result r) { r.r2 = y; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class ShapeS1 extends Cells {
    @Actor public void actor1() { X.setRelease(this, 1); Y.setOpaque(this, 1); }
    @Actor public void actor2(II_Result r) { r.r1 = (int) Y.getOpaque(this); X.setOpaque(this, 2); }
    @Arbiter public void arbiter(II_Result r) { r.r2 = x; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class ShapeS2 extends Cells {
    @Actor public void actor1() { X.setOpaque(this, 1); Y.setRelease(this, 1); }
    @Actor public void actor2(II_Result r) { r.r1 = (int) Y.getVolatile(this); X.setVolatile(this, 2); }
    @Arbiter public void arbiter(II_Result r) { r.r2 = x; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class StoreBuffering1 extends Cells {
    @Actor public void actor1(II_Result r) { X.setOpaque(this, 1); r.r1 = (int) Y.getVolatile(this); }
    @Actor public void actor2(II_Result r) { Y.setVolatile(this, 1); r.r2 = (int) X.getVolatile(this); }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class StoreBuffering2 extends Cells {
    @Actor public void actor1(II_Result r) { X.setVolatile(this, 1); r.r1 = (int) Y.getVolatile(this); }
    @Actor public void actor2(II_Result r) { Y.setVolatile(this, 1); r.r2 = (int) X.getVolatile(this); }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class ThreeWayBuffering1 extends Cells {
    @Actor public void actor1(IIII_Result r) { X.setOpaque(this, 1); r.r1 = (int) Y.getVolatile(this); }
    @Actor public void actor2(IIII_Result r) { Y.setVolatile(this, 1); r.r2 = (int) Z.getAndSet(this, 1); }
    @Actor public void actor3(IIII_Result r) { Z.setVolatile(this, 2); r.r3 = (int) X.getVolatile(this); }
    @Arbiter public void arbiter(IIII_Result r) { r.r4 = z; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class ThreeWayBuffering2 extends Cells {
    @Actor public void actor1(IIII_Result r) { X.setVolatile(this, 1); VarHandle.acquireFence(); r.r1 = (int) Y.getVolatile(this); }
    @Actor public void actor2(IIII_Result r) { Y.setVolatile(this, 1); r.r2 = (int) Z.getVolatile(this); }
    @Actor public void actor3(IIII_Result r) { r.r3 = (int) Z.getAndSet(this, 1); r.r4 = (int) X.getVolatile(this); }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class TwoPlusTwoWrites1 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); VarHandle.fullFence(); Y.setVolatile(this, 1); }
    @Actor public void actor2() { Y.setRelease(this, 2); X.setVolatile(this, 2); }
    @Arbiter public void arbiter(II_Result r) { r.r1 = x; r.r2 = y; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class TwoPlusTwoWrites2 extends Cells {
    @Actor public void actor1() { X.setVolatile(this, 1); VarHandle.fullFence(); Y.setVolatile(this, 1); }
    @Actor public void actor2(III_Result r) { Y.setVolatile(this, 2); r.r1 = (int) X.getAndAdd(this, 10); }
    @Arbiter public void arbiter(III_Result r) { r.r2 = x; r.r3 = y; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class WriteChain1 extends Cells {
    @Actor public void actor1() { X.setOpaque(this, 1); Y.setVolatile(this, 1); }
    @Actor public void actor2(III_Result r) { r.r1 = (int) Y.getVolatile(this); Z.setVolatile(this, 1); }
    @Actor public void actor3(III_Result r) { Z.setVolatile(this, 2); r.r2 = (int) X.getVolatile(this); }
    @Arbiter public void arbiter(III_Result r) { r.r3 = z; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class WriteChain2 extends Cells {
    @Actor public void actor1(IIII_Result r) { r.r1 = (int) X.getAndSetRelease(this, 1); VarHandle.fullFence(); Y.setVolatile(this, 1); }
    @Actor public void actor2(IIII_Result r) { r.r2 = (int) Y.getAcquire(this); Z.setVolatile(this, 1); }
    @Actor public void actor3(IIII_Result r) { Z.setVolatile(this, 2); r.r3 = (int) X.getVolatile(this); }
    @Arbiter public void arbiter(IIII_Result r) { r.r4 = z; }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class WriteToReadCausality1 extends Cells {
    @Actor public void actor1(IIII_Result r) { r.r1 = (int) X.getAndSetAcquire(this, 1); }
    @Actor public void actor2(IIII_Result r) { r.r2 = (int) X.getOpaque(this); Y.setVolatile(this, 1); }
    @Actor public void actor3(IIII_Result r) { r.r3 = (int) Y.getOpaque(this); r.r4 = (int) X.getAcquire(this); }
  }

  @JCStressTest
  @Outcome(expect = Expect.ACCEPTABLE)
  @State
  public static class WriteToReadCausality2 extends Cells {
    @Actor public void actor1() { X.setOpaque(this, 1); }
    @Actor public void actor2(IIII_Result r) { r.r1 = (int) X.getAndAdd(this, 10); Y.setVolatile(this, 1); }
    @Actor public void actor3(IIII_Result r) { r.r2 = (int) Y.getVolatile(this); r.r3 = (int) X.getAcquire(this); }
    @Arbiter public void arbiter(IIII_Result r) { r.r4 = x; }
  }
}
