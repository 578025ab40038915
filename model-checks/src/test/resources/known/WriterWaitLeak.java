import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** An interrupted writer stays counted as waiting, and keeps readers out. */
class WriterWaitLeak {
  int readers, waiting;
  boolean writing;

  public synchronized void readLock() throws InterruptedException {
    while (writing || waiting > 0) wait();
    readers++;
  }

  public synchronized void readUnlock() {
    readers--;
    notifyAll();
  }

  public synchronized void writeLock() throws InterruptedException {
    waiting++;
    while (writing || readers > 0) wait();
    waiting--;
    writing = true;
  }

  public synchronized void writeUnlock() {
    writing = false;
    notifyAll();
  }
}
