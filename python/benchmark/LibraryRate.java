import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.Orthotour;

/**
 * Solves a file of instances of ten boxes on all cores, once for each byte of its standard input.
 * Each time it prints the seconds and the sum of the lengths.
 */
final class LibraryRate {
  private LibraryRate() {}

  public static void main(String[] arguments) throws IOException {
    DoubleBuffer numbers =
        ByteBuffer.wrap(Files.readAllBytes(Path.of(arguments[0])))
            .order(ByteOrder.nativeOrder())
            .asDoubleBuffer();
    double[][][][] instances = new double[numbers.remaining() / 40][10][1][4];
    Arrays.stream(instances).flatMap(Arrays::stream).forEach(region -> numbers.get(region[0]));
    double[] lengths = new double[instances.length];
    while (System.in.read() >= 0) {
      long start = System.nanoTime();
      IntStream.range(0, instances.length)
          .parallel()
          .forEach(i -> lengths[i] = Orthotour.solveBoxes(instances[i]).length());
      System.out.println((System.nanoTime() - start) / 1e9 + " " + Arrays.stream(lengths).sum());
    }
  }
}
