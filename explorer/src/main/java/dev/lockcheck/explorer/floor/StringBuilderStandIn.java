package dev.lockcheck.explorer.floor;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link StringBuilder}, since strings are constants that the host computes. */
final class StringBuilderStandIn implements CharSequence {
  private String text = "";

  StringBuilderStandIn() {}

  StringBuilderStandIn(int capacity) {
    if (capacity < 0) {
      throw new NegativeArraySizeException();
    }
  }

  StringBuilderStandIn(String text) {
    this.text = Objects.requireNonNull(text);
  }

  public StringBuilderStandIn append(@Nullable String part) {
    text = Floor.concat(text, part == null ? "null" : part);
    return this;
  }

  public StringBuilderStandIn append(@Nullable Object part) {
    return append(String.valueOf(part));
  }

  public StringBuilderStandIn append(boolean part) {
    return append(String.valueOf(part));
  }

  public StringBuilderStandIn append(char part) {
    return append(String.valueOf(part));
  }

  public StringBuilderStandIn append(int part) {
    return append(String.valueOf(part));
  }

  public StringBuilderStandIn append(long part) {
    return append(String.valueOf(part));
  }

  public StringBuilderStandIn append(float part) {
    return append(String.valueOf(part));
  }

  public StringBuilderStandIn append(double part) {
    return append(String.valueOf(part));
  }

  @Override
  public char charAt(int index) {
    return text.charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public String toString() {
    return Floor.copyOf(text);
  }
}
