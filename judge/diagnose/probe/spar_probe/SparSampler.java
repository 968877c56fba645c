import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;

/**
 * Runs the main class that its first argument names, and writes samples of the threads' stacks to a
 * file. samples.hpp has the modes and the format.
 */
final class SparSampler extends Thread {
  private static final int MOST_FRAMES = 64;

  private final String mode = System.getenv("SPAR_PROBE");
  private long peak = 0;

  public static void main(String[] arguments) throws Throwable {
    Method main = Class.forName(arguments[0], false, SparSampler.class.getClassLoader())
        .getMethod("main", String[].class);
    main.setAccessible(true);
    SparSampler sampler = new SparSampler();
    sampler.setDaemon(true);
    sampler.start();
    main.invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
  }

  @Override
  public void run() {
    try (OutputStream log = new FileOutputStream("spar_probe.txt", true)) {
      while (true) {
        sleep(mode.equals("waiting") ? 400 : 3);
        log.write(sample().getBytes());
      }
    } catch (IOException | InterruptedException | OutOfMemoryError error) {
      return; // The samples so far are in the file.
    }
  }

  private String sample() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Thread, StackTraceElement[]> entry : getAllStackTraces().entrySet()) {
      boolean counts = mode.equals("waiting") || entry.getKey().getState() == State.RUNNABLE;
      StackTraceElement[] stack = entry.getValue();
      if (!counts || entry.getKey().isDaemon() || stack.length == 0) continue;
      text.append("Stack (most recent call first):\n");
      for (int i = 0; i < stack.length && i < MOST_FRAMES; i++) text.append(stack[i]).append('\n');
    }
    Runtime runtime = Runtime.getRuntime();
    peak = Math.max(peak, runtime.totalMemory() - runtime.freeMemory());
    return text.append("memory ").append(Long.toHexString(peak)).append('\n').toString();
  }
}
