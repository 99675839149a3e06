package cohort.cli.weka;

import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.io.Draft;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.filters.Filter;
import weka.filters.Sourcable;
import weka.filters.unsupervised.attribute.Microaggregate;

/**
 * Runs a filter with the options and the output of Weka's own command line. Weka's version cannot
 * be used, because it empties its files before it reads a row and ignores every error in writing.
 */
final class FilterCommand {
  private final Filter filter;
  private final int decimals;
  private final boolean debug;
  private final RefusedRows refused;

  private FilterCommand(Filter filter, int decimals, boolean debug, RefusedRows refused) {
    this.filter = filter;
    this.decimals = decimals;
    this.debug = debug;
    this.refused = refused;
  }

  static void run(Filter filter, String[] words, RefusedRows refused) throws Exception {
    boolean batch = Utils.getFlag('b', words);
    boolean debug = !batch && Utils.getFlag('d', words);
    String firstIn = Utils.getOption('i', words);
    String firstOut = Utils.getOption('o', words);
    String secondIn = batch ? Utils.getOption('r', words) : "";
    String secondOut = batch ? Utils.getOption('s', words) : "";
    String classColumn = Utils.getOption('c', words);
    String sourceClass = filter instanceof Sourcable ? Utils.getOption('z', words) : "";
    Optional<PersonalInput> personal =
        isPersonal(filter) ? Optional.of(PersonalInput.take(words)) : Optional.empty();
    FilterCommand command =
        new FilterCommand(filter, decimals(Utils.getOption("decimal", words)), debug, refused);
    List<String> read = new ArrayList<>(List.of(firstIn, secondIn));
    read.addAll(WekaFiles.inputs(words));
    configure(filter, words);
    if (batch && (firstIn.isEmpty() || secondIn.isEmpty())) {
      throw new Refusal("-b filters two files; give the first with -i and the second with -r.");
    }
    WekaFiles.checkWritable(List.of(firstOut, secondOut), read);
    checkNamesArff(firstOut);
    checkNamesArff(secondOut);

    List<Input> inputs = new ArrayList<>();
    for (DataSource rows :
        command.open(batch ? List.of(firstIn, secondIn) : List.of(firstIn), personal)) {
      inputs.add(Input.of(rows, classColumn));
    }
    command.write(inputs, firstOut, secondOut);
    if (!sourceClass.isEmpty()) {
      System.out.println(
          Filter.wekaStaticWrapper(
              (Sourcable) filter, sourceClass, inputs.get(0).header(), filter.getOutputFormat()));
    }
  }

  private static void checkNamesArff(String output) {
    if (output.matches("(?is).*\\.([ct]sv|xls[xmb]?|ods|parquet|(geo)?json|xrff|zip|gz)")) {
      throw new Refusal(
          "A filter writes plain ARFF, which the name '%s' does not say; end it in .arff, or use"
              + " 'cohort anonymize' for a release in another format.",
          output);
    }
  }

  /** Whether the filter's input is personal data, which {@link PersonalInput} reads. */
  static boolean isPersonal(Filter filter) {
    return filter instanceof Microaggregate;
  }

  private List<DataSource> open(List<String> names, Optional<PersonalInput> personal)
      throws Exception {
    if (personal.isPresent()) {
      return personal.get().read(names, filter).stream().map(DataSource::new).toList();
    }
    List<DataSource> sources = new ArrayList<>();
    for (String name : names) {
      sources.add(name.isEmpty() ? new DataSource(System.in) : new DataSource(name));
    }
    return sources;
  }

  private static int decimals(String text) {
    return Numbers.whole(text.isEmpty() ? "6" : text)
        .orElseThrow(() -> new Refusal("-decimal cannot be '%s'; give a whole number.", text));
  }

  private static void configure(Filter filter, String[] words) {
    try {
      filter.setOptions(words);
      Utils.checkForRemainingOptions(words);
    } catch (Exception e) {
      throw new Refusal("%s (-h lists the options)", String.valueOf(e.getMessage()).strip());
    }
  }

  /** One batch of rows. */
  private record Input(DataSource rows, Instances header) {
    static Input of(DataSource rows, String classColumn) throws Exception {
      Instances header = rows.getStructure();
      if (!classColumn.isEmpty()) {
        header.setClassIndex(classNumber(classColumn, header.numAttributes()) - 1);
      }
      return new Input(rows, header);
    }

    private static int classNumber(String text, int columns) {
      return switch (text) {
        case "first" -> 1;
        case "last" -> columns;
        default ->
            Numbers.whole(text)
                .filter(number -> number <= columns)
                .orElseThrow(
                    () ->
                        new Refusal(
                            "-c cannot be '%s'; give first, last or a number up to %s.",
                            text, columns));
      };
    }
  }

  /** Neither file is replaced until both are complete. An empty name is standard output. */
  private void write(List<Input> inputs, String firstOut, String secondOut) throws Exception {
    Instances header = inputs.get(0).header();
    if (inputs.size() > 1 && !inputs.get(1).header().equalHeaders(header)) {
      throw new Refusal(
          "Input file formats differ (%s); give -i and -r the same columns.",
          // Weka's message quotes categories.
          isPersonal(filter)
              ? "in their columns or categories"
              : inputs.get(1).header().equalHeadersMsg(header).replaceAll("\\s+", " "));
    }
    try (Draft first = draft(firstOut);
        Draft second = draft(secondOut)) {
      filterBatch(inputs.get(0), filter.setInputFormat(header), first);
      if (inputs.size() > 1) {
        filterBatch(inputs.get(1), filter.isOutputFormatDefined(), second);
      }
      refused.check();
      if (first != null) {
        first.commit();
      }
      if (second != null) {
        second.commit();
      }
    }
  }

  private static @Nullable Draft draft(String name) throws IOException {
    return name.isEmpty() ? null : Draft.of(Path.of(name));
  }

  private void filterBatch(Input input, boolean formatKnown, @Nullable Draft file)
      throws Exception {
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(
                file == null ? System.out : file.stream(), Charset.defaultCharset()));
    if (formatKnown) {
      out.write(filter.getOutputFormat() + System.lineSeparator());
    }
    trace("Passing the rows to the filter");
    while (input.rows().hasMoreElements(input.header())) {
      if (filter.input(input.rows().nextElement(input.header()))) {
        writeRow(out);
      }
    }
    trace("Setting end of batch");
    if (filter.batchFinished()) {
      if (!formatKnown) {
        out.write(filter.getOutputFormat() + System.lineSeparator());
      }
      while (filter.numPendingOutput() > 0) {
        writeRow(out);
      }
    }
    out.flush();
    if (file != null) {
      file.finish();
    }
    trace("Done");
  }

  private void writeRow(Writer out) throws IOException {
    out.write(filter.output().toStringMaxDecimalDigits(decimals) + System.lineSeparator());
  }

  private void trace(String step) {
    if (debug) {
      System.err.println(step);
    }
  }
}
