package dev.lockcheck.explorer.floor;

import java.io.PrintStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link Throwable}, without stack traces. */
class ThrowableStandIn implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable String message;
  private @Nullable ThrowableStandIn cause;

  ThrowableStandIn() {
    this(null, null);
  }

  ThrowableStandIn(@Nullable String message) {
    this(message, null);
  }

  ThrowableStandIn(@Nullable ThrowableStandIn cause) {
    this(cause == null ? null : cause.toString(), cause);
  }

  ThrowableStandIn(@Nullable String message, @Nullable ThrowableStandIn cause) {
    this.message = message;
    this.cause = cause;
  }

  ThrowableStandIn(
      @Nullable String message,
      @Nullable ThrowableStandIn cause,
      boolean suppression,
      boolean stackTrace) {
    this(message, cause);
  }

  public @Nullable String getMessage() {
    return message;
  }

  public @Nullable String getLocalizedMessage() {
    return getMessage();
  }

  public @Nullable ThrowableStandIn getCause() {
    return cause;
  }

  public ThrowableStandIn initCause(@Nullable ThrowableStandIn cause) {
    this.cause = cause;
    return this;
  }

  public ThrowableStandIn fillInStackTrace() {
    return this;
  }

  public void addSuppressed(ThrowableStandIn suppressed) {}

  public void printStackTrace() {}

  public void printStackTrace(PrintStream stream) {}

  @Override
  public String toString() {
    return message == null ? getClass().getName() : getClass().getName() + ": " + message;
  }
}
