package dev.lockcheck.explorer.floor;

import java.io.PrintStream;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link Throwable}, without stack traces. */
class ThrowableStandIn implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The constructors of {@link Error} read it in later JDKs. */
  static boolean jfrTracing;

  private final @Nullable String message;
  private @Nullable ThrowableStandIn cause;
  private boolean causeIsSet;

  ThrowableStandIn() {
    this((String) null);
  }

  ThrowableStandIn(@Nullable String message) {
    this.message = message;
  }

  ThrowableStandIn(@Nullable ThrowableStandIn cause) {
    this(cause == null ? null : cause.toString(), cause);
  }

  ThrowableStandIn(@Nullable String message, @Nullable ThrowableStandIn cause) {
    this.message = message;
    this.cause = cause;
    this.causeIsSet = true;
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
    if (causeIsSet) {
      throw new IllegalStateException("the cause is already set");
    }
    requireAnother(cause);
    causeIsSet = true;
    this.cause = cause;
    return this;
  }

  public ThrowableStandIn fillInStackTrace() {
    return this;
  }

  public void addSuppressed(ThrowableStandIn suppressed) {
    requireAnother(Objects.requireNonNull(suppressed));
  }

  @SuppressWarnings("ReferenceEquality")
  private void requireAnother(@Nullable ThrowableStandIn other) {
    if (other == this) {
      throw new IllegalArgumentException("an exception cannot cause or suppress itself");
    }
  }

  public void printStackTrace() {}

  public void printStackTrace(PrintStream stream) {}

  @Override
  public String toString() {
    String text = getLocalizedMessage();
    return text == null ? getClass().getName() : getClass().getName() + ": " + text;
  }
}
