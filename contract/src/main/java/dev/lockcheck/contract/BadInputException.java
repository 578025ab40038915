package dev.lockcheck.contract;

/** Input that cannot be used. The message names the cause and the cure, and is shown alone. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
