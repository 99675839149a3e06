package cohort.weka;

import cohort.settings.Arguments;
import cohort.settings.Option;
import cohort.settings.OptionSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What has been typed into an editor. Weka copies the edited object through its options at any
 * time, so the object gets each text that it accepts at once, and never one that it refuses.
 */
final class OptionDraft implements OptionSet {
  private final Editable edited;
  private final Map<String, String> opened;
  private final Map<Option<?>, String> typed = new LinkedHashMap<>();
  private final Map<Option<?>, String> refusals = new LinkedHashMap<>();

  OptionDraft(Editable edited) {
    this.edited = edited;
    opened = Arguments.take(this, edited.getOptions());
  }

  @Override
  public String className() {
    return edited.getClass().getSimpleName();
  }

  @Override
  public List<Option<?>> options() {
    return edited.editedOptions();
  }

  String text(Option<?> option) {
    return typed.getOrDefault(option, opened.getOrDefault(option.name(), ""));
  }

  /** Whether the option is as in a new object. */
  boolean isUsual(Option<?> option) {
    return text(option).isBlank() || text(option).equals(option.defaultText());
  }

  /** Why each refused text was refused. Its option is as it was when the editor opened. */
  Map<Option<?>, String> refusals() {
    return new LinkedHashMap<>(refusals);
  }

  void type(Option<?> option, String text) {
    typed.put(option, text);
    refusals.clear();
    Map<String, String> accepted = new HashMap<>(opened);
    for (Map.Entry<Option<?>, String> field : typed.entrySet()) {
      Map<String, String> tried = new HashMap<>(accepted);
      tried.put(field.getKey().name(), field.getValue());
      if (apply(tried, field.getKey())) {
        accepted = tried;
      }
    }
    apply(accepted, option);
  }

  private boolean apply(Map<String, String> texts, Option<?> changed) {
    try {
      edited.setOptions(
          Arguments.words(this, option -> texts.getOrDefault(option.name(), ""))
              .toArray(String[]::new));
      return true;
    } catch (Exception refused) {
      refusals.put(changed, String.valueOf(refused.getMessage()));
      return false;
    }
  }
}
