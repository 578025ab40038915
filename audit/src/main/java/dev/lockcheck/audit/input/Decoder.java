package dev.lockcheck.audit.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decodes a source file, whatever editor saved it. A code page can only be guessed, but a wrong
 * guess touches only comments, names and literals, and keeps distinct ones distinct.
 */
final class Decoder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private Decoder() {}

  /** The text, with every line ended by a line feed; empty if the bytes are not text. */
  static Optional<String> decode(byte[] bytes) {
    String text =
        wideCharset(bytes)
            .map(charset -> new String(bytes, charset))
            .or(() -> strictly(bytes, UTF_8))
            .or(
                () ->
                    looksDoubleByte(bytes)
                        ? strictly(bytes, Charset.forName("GB18030"))
                        : Optional.empty())
            .or(() -> damagedUtf8(bytes))
            .or(() -> strictly(bytes, Charset.forName("windows-1252")))
            .orElseGet(() -> new String(bytes, ISO_8859_1));
    // After a code page, a UTF-8 mark reads as three letters.
    String body = text.replaceFirst("^(" + BYTE_ORDER_MARK + "|\u00EF\u00BB\u00BF)+", "");
    return body.indexOf('\0') >= 0
        ? Optional.empty()
        : Optional.of(body.replace("\r\n", "\n").replace('\r', '\n'));
  }

  /** Source code is mostly ASCII, so UTF-16 and UTF-32 show by where the zero bytes lie. */
  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (mostlyZero(bytes, 1, 4) && mostlyZero(bytes, 2, 4)) {
      return Optional.of(Charset.forName(mostlyZero(bytes, 0, 4) ? "UTF-32BE" : "UTF-32LE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1, 2)) {
      return Optional.of(UTF_16LE);
    }
    return startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0, 2)
        ? Optional.of(UTF_16BE)
        : Optional.empty();
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  private static boolean mostlyZero(byte[] bytes, int offset, int width) {
    int units = bytes.length / width;
    return IntStream.range(0, units).filter(i -> bytes[i * width + offset] == 0).count()
        > units / 2;
  }

  /** Accented letters mostly stand alone between ASCII ones; the bytes of Chinese come in runs. */
  private static boolean looksDoubleByte(byte[] bytes) {
    long high = IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count();
    long pairs =
        IntStream.range(1, bytes.length).filter(i -> bytes[i] < 0 && bytes[i - 1] < 0).count();
    return pairs * 5 >= high * 2;
  }

  /** UTF-8 with a few stray bytes, as an edit in the wrong code page leaves it. */
  private static Optional<String> damagedUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long stray = text.chars().filter(character -> character == 0xFFFD).count();
    long wide = text.chars().filter(character -> character > 0x7F).count();
    return wide > 2 * stray ? Optional.of(text) : Optional.empty();
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
