package cohort.cli.python;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/**
 * Serves the Python process that started it, over standard input and output. The main thread only
 * listens, so it notices during a run that Python asks it to stop, or that Python has died.
 */
public final class Child {
  private final DataOutputStream out =
      new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
  private final Requests requests = new Requests(line -> send(Packet.saying("progress", line)));
  private Thread worker = new Thread();

  private Child() {}

  public static void main(String[] none) throws InterruptedException {
    System.setOut(System.err);
    Child child = new Child();
    child.send(Packet.saying("ready", Runtime.version().toString()));
    DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
    try {
      while (true) {
        child.listen(in);
      }
    } catch (IOException ended) {
      end();
    }
  }

  private void listen(DataInputStream in) throws IOException, InterruptedException {
    Packet request;
    try {
      request = Packet.read(in);
    } catch (OutOfMemoryError full) {
      send(Requests.outOfMemory());
      return;
    }
    if (request.fields().has("stop")) {
      // The run answers as it ends. If it has answered already, the request to stop needs none.
      worker.interrupt();
      return;
    }
    worker.join();
    worker = new Thread(() -> send(requests.answer(request)), "cohort-request");
    // Python would wait for ever if no answer could be made.
    worker.setUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace(System.err);
          end();
        });
    worker.start();
  }

  private synchronized void send(Packet packet) {
    try {
      packet.write(out);
    } catch (IOException ended) {
      end();
    }
  }

  /** There is no file to finish, and nobody is left to wait for. */
  private static void end() {
    Runtime.getRuntime().halt(0);
  }
}
