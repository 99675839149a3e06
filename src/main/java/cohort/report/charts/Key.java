package cohort.report.charts;

/** Names a bar or a series by a user's text. Its place tells equal texts apart. */
record Key(int place, String text) implements Comparable<Key> {
  @Override
  public int compareTo(Key other) {
    return place != other.place ? Integer.compare(place, other.place) : text.compareTo(other.text);
  }

  @Override
  public String toString() {
    return Palette.shortened(text, 28);
  }
}
