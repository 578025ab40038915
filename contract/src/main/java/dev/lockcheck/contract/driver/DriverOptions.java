package dev.lockcheck.contract.driver;

import org.jspecify.annotations.Nullable;

/**
 * What the user says of a lock whose shape cannot be found automatically. Null means automatic.
 *
 * @param className {@code --class}: a binary, canonical or simple name
 * @param constructor {@code --new}: a Java expression that creates the lock; it may use the int
 *     {@code threads}
 * @param lock {@code --lock}: the method that waits for the exclusive side
 * @param unlock {@code --unlock}: the method that releases it
 * @param tryLock {@code --try-lock}: the method that attempts it, with or without a timeout
 * @param readLock {@code --read-lock}: the method that waits for the read side
 * @param readUnlock {@code --read-unlock}: the method that releases that
 */
public record DriverOptions(
    @Nullable String className,
    @Nullable String constructor,
    @Nullable String lock,
    @Nullable String unlock,
    @Nullable String tryLock,
    @Nullable String readLock,
    @Nullable String readUnlock) {

  public static final DriverOptions AUTOMATIC =
      new DriverOptions(null, null, null, null, null, null, null);

  /** How to drive a lock by hand, for error messages. */
  public static final String HELP =
      """
      To say how a lock is driven:
        --class NAME                           the class to audit
        --new 'new MyLock(threads, 100)'       a Java expression that creates it
        --lock NAME --unlock NAME              the methods that take and release it
        --try-lock NAME                        the method that attempts it
        --read-lock NAME --read-unlock NAME    the methods of its read side\
      """;

  public DriverOptions withClassName(@Nullable String className) {
    return new DriverOptions(className, constructor, lock, unlock, tryLock, readLock, readUnlock);
  }

  public DriverOptions withConstructor(@Nullable String constructor) {
    return new DriverOptions(className, constructor, lock, unlock, tryLock, readLock, readUnlock);
  }

  public DriverOptions withMethods(@Nullable String lock, @Nullable String unlock) {
    return new DriverOptions(className, constructor, lock, unlock, tryLock, readLock, readUnlock);
  }

  public DriverOptions withTryLock(@Nullable String tryLock) {
    return new DriverOptions(className, constructor, lock, unlock, tryLock, readLock, readUnlock);
  }

  public DriverOptions withReadMethods(@Nullable String readLock, @Nullable String readUnlock) {
    return new DriverOptions(className, constructor, lock, unlock, tryLock, readLock, readUnlock);
  }
}
