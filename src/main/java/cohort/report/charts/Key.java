package cohort.report.charts;

/** Names a bar or a series by a user's text. Two texts that are shortened alike stay two keys. */
record Key(String text) implements Comparable<Key> {
  @Override
  public int compareTo(Key other) {
    return text.compareTo(other.text);
  }

  @Override
  public String toString() {
    return Palette.shortened(text, 28);
  }
}
