package weka.commands;

import cohort.cli.ClusterCommand;
import cohort.cli.weka.WekaCommand;
import cohort.weka.FunctionDistance;

/** Clusters a CSV or ARFF file and writes labelled rows: {@code weka.Run .ClusterFile -h}. */
public class ClusterFile extends WekaCommand {
  public ClusterFile() {}

  @Override
  protected String execute(String[] options) throws Exception {
    return ClusterCommand.run(options, FunctionDistance::new);
  }

  public static void main(String[] args) {
    new ClusterFile().run(null, args);
  }
}
