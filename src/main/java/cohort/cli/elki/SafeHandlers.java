package cohort.cli.elki;

import cohort.io.SafeFile;
import elki.result.ClusteringVectorDumper;
import elki.result.ResultHandler;
import elki.result.ResultWriter;
import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import elki.utilities.optionhandling.parameterization.TrackedParameter;
import elki.utilities.optionhandling.parameters.ObjectListParameter;
import elki.utilities.optionhandling.parameters.Parameter;
import elki.workflow.OutputStep;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Exchanges ELKI's two writers of result files for ones that fail when a file is incomplete. */
final class SafeHandlers {
  private final TrackParameters options;

  private SafeHandlers(TrackParameters options) {
    this.options = options;
  }

  /** Takes the options from which ELKI has just built its task. */
  static void install(TrackParameters options) {
    SafeHandlers handlers = new SafeHandlers(options);
    if (handlers.find(OutputStep.Par.RESULT_HANDLER_ID) instanceof ObjectListParameter<?> chosen) {
      // The parameter keeps the list that it gave to the task, so a change here reaches the task.
      @SuppressWarnings("unchecked")
      List<ResultHandler> inUse = (List<ResultHandler>) chosen.instantiateClasses(options);
      inUse.replaceAll(handlers::safe);
    }
  }

  private ResultHandler safe(ResultHandler handler) {
    if (handler.getClass() == ResultWriter.class
        && value(OutputStep.Par.OUTPUT_ID) instanceof URI out) {
      return new SafeResultWriter(
          Path.of(out),
          isSet(ResultWriter.Par.GZIP_OUTPUT_ID),
          !isSet(ResultWriter.Par.OVERWRITE_OPTION_ID),
          (Pattern) value(ResultWriter.Par.FILTER_PATTERN_ID));
    }
    if (handler.getClass() == ClusteringVectorDumper.class
        && value(ClusteringVectorDumper.Par.OUT_ID) instanceof URI out) {
      checkIsNoInput(Path.of(out));
      return new SafeVectorDumper(
          Path.of(out),
          isSet(ClusteringVectorDumper.Par.APPEND_ID),
          (String) value(ClusteringVectorDumper.Par.FORCE_LABEL_ID));
    }
    return handler;
  }

  private void checkIsNoInput(Path out) {
    List<Path> inputs = new ArrayList<>();
    for (TrackedParameter tracked : options.getAllParameters()) {
      OptionID id = tracked.getParameter().getOptionID();
      if (id.getName().matches("dbc\\.in|cohort\\.(links|contiguous)")) {
        Object given = value(id);
        if (given instanceof URI file && "file".equals(file.getScheme())) {
          inputs.add(Path.of(file));
        } else if (given instanceof String names) {
          Arrays.stream(names.split(";")).map(Path::of).forEach(inputs::add);
        }
      }
    }
    try {
      if (Files.isRegularFile(out)) {
        SafeFile.check(out, inputs);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private boolean isSet(OptionID flag) {
    return Boolean.TRUE.equals(value(flag));
  }

  private @Nullable Object value(OptionID id) {
    Parameter<?> parameter = find(id);
    return parameter != null && parameter.isDefined() ? parameter.getValue() : null;
  }

  private @Nullable Parameter<?> find(OptionID id) {
    for (TrackedParameter tracked : options.getAllParameters()) {
      if (tracked.getParameter().getOptionID().equals(id)) {
        return tracked.getParameter();
      }
    }
    return null;
  }
}
