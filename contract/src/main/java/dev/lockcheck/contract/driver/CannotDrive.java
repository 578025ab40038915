package dev.lockcheck.contract.driver;

/** Says why one class cannot be driven, in a clause that can follow its name. */
final class CannotDrive extends Exception {
  private static final long serialVersionUID = 1L;

  CannotDrive(String reason) {
    super(reason);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
