package dev.lockcheck.locks;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Another thread, and what it returned or threw. */
record Actor<T>(Thread thread, FutureTask<T> task) {
  static final ThreadFactory PLATFORM =
      body -> {
        Thread thread = new Thread(body);
        thread.setDaemon(true);
        return thread;
      };

  /** Long enough for a loaded machine; only a failing test waits this long. */
  private static final int PATIENCE_SECONDS = 60;

  interface Step {
    void run() throws Exception;
  }

  static <T> Actor<T> calling(ThreadFactory threads, Callable<T> body) {
    FutureTask<T> task = new FutureTask<>(body);
    Thread thread = threads.newThread(task);
    thread.start();
    return new Actor<>(thread, task);
  }

  static <T> Actor<T> calling(Callable<T> body) {
    return calling(PLATFORM, body);
  }

  static Actor<Void> running(ThreadFactory threads, Step body) {
    return calling(
        threads,
        () -> {
          body.run();
          return null;
        });
  }

  static Actor<Void> running(Step body) {
    return running(PLATFORM, body);
  }

  static void runAll(ThreadFactory threads, int count, Step body) throws Exception {
    List<Actor<?>> actors = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      actors.add(running(threads, body));
    }
    finish(actors);
  }

  static void finish(List<? extends Actor<?>> actors) throws Exception {
    for (Actor<?> actor : actors) {
      actor.result();
    }
  }

  static void holding(Lock lock, Step body) throws Exception {
    lock.lock();
    try {
      body.run();
    } finally {
      lock.unlock();
    }
  }

  /** Whether another thread can take the lock at once. */
  static boolean isFree(Lock lock) throws Exception {
    return calling(() -> releaseIf(lock.tryLock(), lock)).result();
  }

  static boolean releaseIf(boolean acquired, Lock lock) {
    if (acquired) {
      lock.unlock();
    }
    return acquired;
  }

  static void eventually(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > SECONDS.toNanos(PATIENCE_SECONDS)) {
        throw new AssertionError("never happened: " + what);
      }
      LockSupport.parkNanos(100_000);
    }
  }

  /** Returns once the thread has parked in a lock or condition of this package. */
  Actor<T> parked() {
    eventually(
        "the thread parks",
        () -> {
          if (task.isDone()) {
            throw new AssertionError("the thread did not wait: " + task);
          }
          Object blocker = LockSupport.getBlocker(thread);
          return blocker != null && blocker.getClass().getPackage() == Actor.class.getPackage();
        });
    return this;
  }

  T result() throws Exception {
    try {
      return task.get(PATIENCE_SECONDS, SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }

  /** By reflection, since the tests are compiled for Java 17. */
  static ThreadFactory virtualThreads() throws ReflectiveOperationException {
    Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
    return (ThreadFactory)
        Class.forName("java.lang.Thread$Builder").getMethod("factory").invoke(builder);
  }
}
