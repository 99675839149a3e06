package cohort.cli.python;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One message in either direction: a JSON object, and arrays to which it refers by their places. On
 * the pipe it is a mark, the number of parts, each part's length, and then the parts, of which the
 * JSON is the first. Those figures are big-endian, and the arrays little-endian like numpy's.
 */
record Packet(JsonObject fields, List<byte[]> arrays) {
  /** "Coh1", by which Python tells a message from anything else that Java might print. */
  private static final int MARK = 0x436F6831;

  Packet() {
    this(new JsonObject(), new ArrayList<>());
  }

  static Packet saying(String field, String text) {
    Packet packet = new Packet();
    packet.fields.addProperty(field, text);
    return packet;
  }

  /** Leaves the pipe at the next message even if this one does not fit in memory. */
  static Packet read(DataInputStream in) throws IOException {
    if (in.readInt() != MARK) {
      throw new IOException("This is no message from Cohort's Python package.");
    }
    long[] lengths = new long[in.readInt()];
    long left = 0;
    for (int part = 0; part < lengths.length; part++) {
      lengths[part] = in.readLong();
      left += lengths[part];
    }
    List<byte[]> parts = new ArrayList<>();
    try {
      for (long length : lengths) {
        // Java refuses the longest array as it does any other that it has no room for.
        byte[] part = new byte[(int) Math.min(length, Integer.MAX_VALUE)];
        in.readFully(part);
        left -= length;
        parts.add(part);
      }
    } catch (OutOfMemoryError full) {
      parts.clear();
      while (left > 0) {
        // A pipe cannot seek.
        int chunk = (int) Math.min(left, 1 << 16);
        in.readFully(new byte[chunk]);
        left -= chunk;
      }
      throw full;
    }
    String json = new String(parts.remove(0), StandardCharsets.UTF_8);
    return new Packet(JsonParser.parseString(json).getAsJsonObject(), parts);
  }

  void write(DataOutputStream out) throws IOException {
    byte[] json = fields.toString().getBytes(StandardCharsets.UTF_8);
    List<byte[]> parts = Stream.concat(Stream.of(json), arrays.stream()).toList();
    out.writeInt(MARK);
    out.writeInt(parts.size());
    for (byte[] part : parts) {
      out.writeLong(part.length);
    }
    for (byte[] part : parts) {
      out.write(part);
    }
    out.flush();
  }

  /** The array whose place a field of some object in the JSON gives. */
  ByteBuffer array(JsonObject owner, String field) {
    return ByteBuffer.wrap(arrays.get(owner.get(field).getAsInt())).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Adds an array, and returns its place. */
  int add(int[] values) {
    room(values.length, Integer.BYTES).asIntBuffer().put(values);
    return arrays.size() - 1;
  }

  int add(double[] values) {
    room(values.length, Double.BYTES).asDoubleBuffer().put(values);
    return arrays.size() - 1;
  }

  private ByteBuffer room(int count, int width) {
    byte[] bytes = new byte[Math.multiplyExact(count, width)];
    arrays.add(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
