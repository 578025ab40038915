import java.io.File;

/** Locks by creating a file, which the explorer must neither do nor pretend to. */
public class WritesAFile {
  public void lock() throws Exception {
    while (!new File("WritesAFile.lock").createNewFile()) Thread.yield();
  }

  public void unlock() {
    new File("WritesAFile.lock").delete();
  }
}
