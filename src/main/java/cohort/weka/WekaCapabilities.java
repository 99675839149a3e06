package cohort.weka;

import java.util.List;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;

/** The kinds of column that Cohort's Weka classes accept. Each method changes what it is given. */
public final class WekaCapabilities {
  private WekaCapabilities() {}

  static Capabilities ofClusterer(Capabilities capabilities) {
    capabilities.disableAll();
    List.of(
            Capability.NO_CLASS,
            Capability.NOMINAL_CLASS,
            Capability.NUMERIC_CLASS,
            Capability.NUMERIC_ATTRIBUTES,
            Capability.NOMINAL_ATTRIBUTES,
            Capability.DATE_ATTRIBUTES,
            Capability.STRING_ATTRIBUTES,
            Capability.MISSING_VALUES,
            Capability.MISSING_CLASS_VALUES)
        .forEach(capabilities::enable);
    return capabilities;
  }

  public static Capabilities ofFilter(Capabilities capabilities) {
    capabilities.disableAll();
    capabilities.enableAllAttributes();
    capabilities.enableAllClasses();
    List.of(Capability.NO_CLASS, Capability.MISSING_VALUES, Capability.MISSING_CLASS_VALUES)
        .forEach(capabilities::enable);
    List.of(Capability.RELATIONAL_ATTRIBUTES, Capability.RELATIONAL_CLASS)
        .forEach(capabilities::disable);
    return capabilities;
  }
}
