package cohort.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One line of {@code centres.txt}: a model of {@code -save}, and what {@code assign} answers. */
record CentresCase(Path model, String columns, String options) {
  static List<CentresCase> all(Path release) throws IOException {
    return Inputs.lines(release.resolve("centres.txt")).stream()
        .map(Inputs::fields)
        .map(
            fields ->
                new CentresCase(
                    release.resolve("centres").resolve(fields.get(0)),
                    fields.get(1),
                    fields.get(2)))
        .toList();
  }

  Path answers() {
    return model.resolveSibling(model.getFileName() + ".answers");
  }

  void save(Path scratch) throws Exception {
    String name = model.getFileName().toString();
    Commands.run("cluster {" + columns + "} " + options + " -save " + name, scratch).report();
    Files.copy(scratch.resolve(name), model);
  }

  Facts describe(Path scratch) throws Exception {
    Facts facts = new Facts();
    Files.copy(model, scratch.resolve("saved-" + model.getFileName()));
    for (String rows : List.of("training.arff", "new.arff", "stray.csv")) {
      String line = "assign saved-" + model.getFileName() + " " + rows;
      Commands.run(line + " -o out.csv -json out.json", scratch)
          .report()
          .getAsJsonArray("clusters")
          .forEach(
              each ->
                  facts.add(
                      "names",
                      each.getAsJsonObject().get("cluster")
                          + " is "
                          + each.getAsJsonObject().get("name")));
      List<String> labels =
          Files.readAllLines(scratch.resolve("out.csv")).stream()
              .skip(1)
              .map(row -> row.substring(row.lastIndexOf(',') + 1))
              .toList();
      facts.add(rows, String.join(" ", labels));
    }
    return facts;
  }
}
