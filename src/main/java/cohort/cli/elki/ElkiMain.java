package cohort.cli.elki;

import cohort.cli.Exit;
import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import cohort.settings.Arguments;
import elki.application.AbstractApplication;
import elki.application.KDDCLIApplication;
import elki.logging.LoggingConfiguration;
import elki.utilities.ClassGenericsUtil;
import elki.utilities.optionhandling.ParameterException;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import elki.workflow.OutputStep;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code cohort elki}: ELKI's command line, except that an unknown option is an error. */
public final class ElkiMain {
  private static final Set<String> FOR_ELKI_ITSELF = Set.of("-description", "-enableDebug");

  private ElkiMain() {}

  public static void main(String[] words) {
    if (Arrays.stream(words).anyMatch(FOR_ELKI_ITSELF::contains)) {
      Exit.onFailure(() -> KDDCLIApplication.main(words));
    } else {
      Exit.onFailure(() -> run(words));
    }
  }

  static void run(String[] words) throws Exception {
    OutputStep.setDefaultHandlerWriter();
    SerializedParameterization options = new SerializedParameterization(words);
    LoggingConfiguration.setVerbose(AbstractApplication.Par.parseVerbose(options));
    TrackParameters offered = new TrackParameters(options);
    AbstractApplication application =
        ClassGenericsUtil.tryInstantiate(
            AbstractApplication.class, KDDCLIApplication.class, offered);
    if (Arguments.wantsHelp(words)) {
      System.out.println(AbstractApplication.usage(offered.getAllParameters()));
      return;
    }
    options.getErrors().forEach(ElkiMain::rethrowFault);
    if (options.hasErrors()) {
      throw new Refusal(
          options.getErrors().stream()
              .map(ParameterException::getMessage)
              .map(String::strip)
              .collect(Collectors.joining("\n")));
    }
    if (options.hasUnusedParameters()) {
      throw new Refusal(
          "Nothing in this run takes %s; check the spelling. With -algorithm given, -h lists its"
              + " options.",
          String.join(" ", options.getRemainingParameters()));
    }
    SafeHandlers.install(offered);
    application.run();
  }

  /** ELKI reports whatever is thrown while it builds a class as a wrong value of the option. */
  private static void rethrowFault(ParameterException error) {
    if (error.getCause() instanceof RuntimeException cause && InternalFault.isOurs(cause)) {
      throw cause;
    }
  }
}
