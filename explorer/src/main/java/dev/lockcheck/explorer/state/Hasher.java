package dev.lockcheck.explorer.state;

/** Two independent 64-bit lanes, each a bijection of its state for any one word. */
final class Hasher {
  long high;
  long low;

  Hasher() {
    reset();
  }

  void reset() {
    high = 0x243F6A8885A308D3L;
    low = 0x13198A2E03707344L;
  }

  void add(long word) {
    add(word, Long.rotateLeft(word, 23));
  }

  /** Gives each lane a word of its own, such as the two halves of another hash. */
  void add(long forHigh, long forLow) {
    long one = (high ^ forHigh) * 0x9E3779B97F4A7C15L;
    long other = (low + forLow) * 0xD6E8FEB86659FD93L;
    high = one ^ one >>> 32;
    low = other ^ other >>> 29;
  }

  static long mix(long hash, long word) {
    long product = (hash ^ word) * 0x9E3779B97F4A7C15L;
    product = (product ^ product >>> 32) * 0x94D049BB133111EBL;
    return product ^ product >>> 31;
  }
}
