package cohort.passes;

import cohort.core.work.Indices;
import cohort.pipeline.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Rows in parts, which are folded as a cluster of machines would: every state is serialised on its
 * way out and on its way back.
 */
final class PartedTable implements Source {
  private final List<List<Row>> parts = new ArrayList<>();

  /** The size of the largest merged state so far, in bytes. */
  int largestState;

  /** Cuts the rows into that many parts, after one that is empty, and gives them their ids. */
  PartedTable(List<Row> rows, int count) {
    Stream.generate(ArrayList<Row>::new).limit(count == 1 ? 1 : count + 1).forEach(parts::add);
    for (int place = 0; place < rows.size(); place++) {
      Row row = rows.get(place);
      int part = parts.size() - count + place * count / rows.size();
      long id = Row.id(part, parts.get(part).size());
      parts.get(part).add(new Row(id, row.position(), row.values(), row.numbers(), row.labels()));
    }
  }

  @Override
  public int parts() {
    return parts.size();
  }

  @Override
  public <F extends Fold<F>> F fold(String purpose, F empty) {
    byte[] sent = bytes(empty);
    F merged = copy(sent, empty);
    for (List<Row> part : parts) {
      F state = copy(sent, empty);
      part.forEach(state::add);
      merged.merge(copy(bytes(state), empty));
    }
    largestState = Math.max(largestState, bytes(merged).length);
    return merged;
  }

  /** A plan from a sample of 2,000 rows, as a wide table would get. */
  Plan plan(Problem problem, Geometry geometry) {
    EvenSample<Row> sample =
        fold("", new EvenSample.OfRows(new EvenSample<>(problem, 100))).sample();
    return new Passes(problem, geometry, this, sample.drawn(row -> row), stage -> {}).plan();
  }

  /** Labels the last part first, and each with a copy of the plan that has seen no other. */
  int[] labels(Plan plan) {
    byte[] sent = bytes(plan);
    int[] labels = {};
    for (int part = parts.size() - 1; part >= 0; part--) {
      Labeller labeller = copy(sent, plan).labeller();
      labels = Indices.concat(parts.get(part).stream().mapToInt(labeller::label).toArray(), labels);
    }
    return labels;
  }

  private static byte[] bytes(Object state) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(state);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(byte[] bytes, T like) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) like.getClass().cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
