package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.code.VmClass;
import org.jspecify.annotations.Nullable;

/** An exception that the JVM itself would raise in the interpreted program. */
public final class Thrown extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String className;

  /** Takes the class's internal name, or its simple name if it is in {@code java.lang}. */
  public Thrown(String className, @Nullable String message) {
    super(message, null, false, false);
    this.className = className.contains("/") ? className : "java/lang/" + className;
  }

  Thrown(VmClass type, String message) {
    super(message, null, false, false);
    this.className = type.name;
  }
}
