import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;

/** Each statement of a marked source calls this. line_counts.hpp has the format. */
final class SparLines {
  private static final BitSet REACHED = new BitSet();

  static void reach(int line) {
    if (REACHED.get(line)) return;
    REACHED.set(line);
    try (OutputStream log = new FileOutputStream("spar_probe.txt", true)) {
      // Joining texts with + takes a fresh virtual machine longer than the rest of its run.
      log.write(new StringBuilder("1 0 ").append(line).append('\n').toString().getBytes());
    } catch (IOException error) {
      return; // The line then counts as not reached.
    }
  }
}
