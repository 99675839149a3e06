package cohort.constraint;

import cohort.core.model.Message;
import java.util.Locale;

/** A kind of constraint that may be made soft, and whose breaches add up to one amount. */
public enum Rule implements Message.Part {
  LINKS("-links", "the weight of the broken links"),
  TOGETHER("-together", "the splits of values that belong together"),
  APART("-apart", "the rows that meet another of their value"),
  PIN("-pin", "the rows moved"),
  MAX_RADIUS("-max-radius", "the weight of the rows that are not served"),
  SIZE("-min-size, -max-size or -equal-sizes", "the rows outside the limits on sizes"),
  LOAD("-load", "the load outside its limits"),
  SHARE("-share", "the rows outside the limits on shares"),
  FRIENDS("-friends", "the rows without a friend"),
  AVOIDS("-avoids", "the avoided rows that are met");

  private final String options;
  private final String counts;

  Rule(String options, String counts) {
    this.options = options;
    this.counts = counts;
  }

  /** Its name in -soft. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The option that makes it soft. */
  @Override
  public Message message() {
    return Message.of("-soft " + word());
  }

  /** The options that give such a rule. */
  public Message options() {
    return Message.of(options);
  }

  /** What its amount counts, such as "the rows moved". */
  public String counts() {
    return counts;
  }
}
