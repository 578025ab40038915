package dev.lockcheck.explorer;

/**
 * An instruction in the checked code.
 *
 * @param className the binary name
 * @param method the name and descriptor
 * @param index counts the method's instructions from 0
 * @param file the simple name of the source file
 */
public record Site(String className, String method, int index, String file, int line) {
  @Override
  public String toString() {
    return file + ":" + line;
  }
}
