import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Right only if an interrupt never swallows a notify(). */
public class NotifiesOne {
  private boolean locked;

  public synchronized void lock() throws InterruptedException { while (locked) wait(); locked = true; }

  public synchronized void unlock() { locked = false; notify(); }
}
