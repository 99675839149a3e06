package cohort.elki;

import cohort.core.model.Message;
import cohort.core.model.Refusal;
import cohort.settings.Combinations;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import elki.Algorithm;
import elki.distance.Distance;
import elki.distance.minkowski.EuclideanDistance;
import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.ParameterException;
import elki.utilities.optionhandling.Parameterizer;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import elki.utilities.optionhandling.parameterization.TrackedParameter;
import elki.utilities.optionhandling.parameters.Flag;
import elki.utilities.optionhandling.parameters.ObjectParameter;
import elki.utilities.optionhandling.parameters.Parameter;
import elki.utilities.optionhandling.parameters.StringParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Offers a scheme's options to ELKI.
 *
 * @param <O> the type of the rows
 */
public abstract class CohortParameterizer<O> implements Parameterizer {
  /** ELKI matches options by the identity of their IDs. */
  private static final Map<String, OptionID> IDS = new ConcurrentHashMap<>();

  private final Scheme scheme;
  private final Map<String, String> texts = new HashMap<>();
  private @Nullable Distance<? super O> distance;

  protected CohortParameterizer(Scheme scheme) {
    this.scheme = scheme;
  }

  @Override
  public void configure(Parameterization config) {
    Set<String> takenEarlier = givenNames(config);
    ObjectParameter<Distance<? super O>> function =
        new ObjectParameter<>(
            Algorithm.Utils.DISTANCE_FUNCTION_ID, Distance.class, EuclideanDistance.class);
    function.grab(config, chosen -> distance = chosen);
    List<String> missed = new ArrayList<>();
    if (!isGiven(function) && takenEarlier.contains(function.getOptionID().getName())) {
      missed.add("-" + function.getOptionID().getName());
    }
    for (Option<?> option : scheme.options()) {
      if (!grab(option, config) && takenEarlier.contains(option.elkiName())) {
        missed.add(option.toString());
      }
    }
    try {
      refuseMissed(missed);
      settings().checkCombination();
      Combinations.checkWeights(settings());
      settings()
          .refuseSideTables(
              Message.of(
                  "in ELKI, whose own distances read matrices; use one of those, or the command"));
      if (distance != null && isGiven(function)) {
        ElkiDistances.check(settings(), distance);
      }
    } catch (Refusal refusal) {
      config.reportError(new ParameterException(refusal.message().in(OptionNames.ELKI)));
    }
  }

  /** Notes an option's text, and returns whether it was given. */
  private boolean grab(Option<?> option, Parameterization config) {
    if (option.isFlag()) {
      Flag flag = new Flag(id(option));
      flag.grab(config, on -> texts.put(option.name(), String.valueOf(on)));
      return isGiven(flag);
    }
    List<String> values = new ArrayList<>();
    boolean more = true;
    while (more) {
      more = new TextParameter(option).grab(config, values::add) && option.repeatable();
    }
    texts.put(option.name(), String.join(Option.BETWEEN_VALUES, values));
    return !values.isEmpty();
  }

  /** The options that have been used up so far. ELKI tracks them in every task that it builds. */
  private static Set<String> givenNames(Parameterization config) {
    return config instanceof TrackParameters task
        ? task.getAllParameters().stream()
            .map(TrackedParameter::getParameter)
            .filter(CohortParameterizer::isGiven)
            .map(parameter -> parameter.getOptionID().getName())
            .collect(Collectors.toSet())
        : Set.of();
  }

  private static boolean isGiven(Parameter<?> parameter) {
    return parameter.isDefined() && !parameter.tookDefaultValue();
  }

  /** ELKI hands each value to one algorithm, and would leave the next with the default. */
  private void refuseMissed(List<String> missed) {
    for (Option<?> option : scheme.options()) {
      if (option.repeatable() && missed.contains(option.toString())) {
        throw new Refusal(
            "An earlier algorithm took every %s, which leaves none for %s; run them one at a time.",
            option, scheme.className());
      }
    }
    if (!missed.isEmpty()) {
      throw new Refusal(
          "An earlier algorithm took %s, which leaves no value for %s; give each option once for"
              + " each algorithm that has it, in their order.",
          Message.of(String.join(" and ", missed)), scheme.className());
    }
  }

  private static OptionID id(Option<?> option) {
    String help =
        Message.of(option.help()).in(OptionNames.ELKI)
            + (option.isFlag() || option.defaultText().isEmpty()
                ? ""
                : " Default: " + option.defaultText() + ".")
            + remark(option);
    return IDS.computeIfAbsent(
        option.elkiName() + help, key -> new OptionID(option.elkiName(), help));
  }

  /** What holds for an option only in ELKI. */
  private static String remark(Option<?> option) {
    if (option.equals(GeneralOptions.COLUMNS) || option.equals(GeneralOptions.COLUMN_WEIGHTS)) {
      return " Give their positions among the numbers, counted from 0.";
    }
    if (option.equals(GeneralOptions.SCALE)) {
      return " In ELKI the default is always none.";
    }
    if (option.namesColumns()) {
      return " Give their positions among the labels, counted from 0.";
    }
    return option.placeholder().startsWith("column")
        ? " Give its position among the labels, counted from 0."
        : "";
  }

  protected final Settings settings() {
    return new Settings(scheme, texts);
  }

  protected final Distance<? super O> distance() {
    return Objects.requireNonNull(distance, "configure comes first");
  }

  /** Leaves the parsing to Cohort, and takes numbers from a builder as well as text. */
  private static final class TextParameter extends StringParameter {
    private final String placeholder;

    TextParameter(Option<?> option) {
      super(id(option));
      placeholder = option.placeholder();
      setOptional(true);
    }

    @Override
    protected String parseValue(Object value) {
      return String.valueOf(value);
    }

    @Override
    public String getSyntax() {
      return "<" + placeholder + ">";
    }
  }
}
