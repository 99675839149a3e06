package cohort.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not Unicode. */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Fewer bytes outside ASCII than this are too few to tell one Latin code page from another. */
  private static final int ENOUGH_TO_GUESS = 400;

  /** Text in another script cannot be Western, so there a guess from these few bytes is better. */
  private static final int ENOUGH_IN_ANOTHER_SCRIPT = 32;

  /** What Windows saves, where the detector names the standard that it extends. */
  private static final Map<String, String> SUPERSETS =
      new TreeMap<>(
          Map.of(
              "Shift_JIS", "windows-31j",
              "EUC-KR", "x-windows-949",
              "Big5", "x-windows-950",
              "GB18030", "x-mswin-936",
              "TIS-620", "x-windows-874",
              "ISO-8859-8", "windows-1255"));

  private CodePages() {}

  /** {@code whole} says that the sample does not end in the middle of a character. */
  static Charset guess(byte[] sample, boolean whole) {
    List<Charset> candidates = new ArrayList<>();
    if (isEnough(sample)) {
      SUPERSETS.forEach(
          (standard, superset) ->
              named(superset)
                  .filter(windows -> decodes(windows, sample, whole))
                  .filter(windows -> isStandardAtHeart(sample, windows, Charset.forName(standard)))
                  .ifPresent(candidates::add));
      detected(sample).ifPresent(candidates::add);
    }
    candidates.add(WESTERN);
    return candidates.stream()
        .filter(charset -> decodes(charset, sample, whole))
        .findFirst()
        .orElse(StandardCharsets.ISO_8859_1);
  }

  /** In Latin text a byte outside ASCII mostly stands alone, and in other scripts it does not. */
  private static boolean isEnough(byte[] sample) {
    long foreign = IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count();
    long close =
        IntStream.range(2, sample.length)
            .filter(i -> sample[i] < 0 && (sample[i - 1] < 0 || sample[i - 2] < 0))
            .count();
    return foreign >= ENOUGH_TO_GUESS
        || (foreign >= ENOUGH_IN_ANOTHER_SCRIPT && 4 * close >= 3 * foreign);
  }

  /**
   * One character that only Windows has can make the detector rule the standard out, so it is shown
   * the text without such characters. They must be rare.
   */
  private static boolean isStandardAtHeart(byte[] sample, Charset windows, Charset standard) {
    String text = new String(sample, windows);
    CharsetEncoder encoder = standard.newEncoder();
    StringBuilder common = new StringBuilder();
    text.chars().filter(unit -> encoder.canEncode((char) unit)).forEach(common::appendCodePoint);
    long foreign = text.chars().filter(unit -> unit > 127).count();
    return 4L * (text.length() - common.length()) <= foreign
        && detected(common.toString().getBytes(standard)).equals(Optional.of(standard));
  }

  private static Optional<Charset> detected(byte[] sample) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset()).flatMap(CodePages::named);
  }

  private static Optional<Charset> named(String name) {
    return Charset.isSupported(name) ? Optional.of(Charset.forName(name)) : Optional.empty();
  }

  static boolean decodes(Charset charset, byte[] sample, boolean whole) {
    return !charset
        .newDecoder()
        .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(2 * sample.length), whole)
        .isError();
  }
}
